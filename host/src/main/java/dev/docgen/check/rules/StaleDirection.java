package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.upkeep.Wording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a parameter that is said to be written, though its type lets nothing through. */
public final class StaleDirection extends Rule {
  private static final Pattern OUT =
      Pattern.compile(" ?\\[\\s*+((?:in[\\s,]*+)?out(?:[\\s,]*+in)?)\\s*+]");

  /** Any other type may be a handle, or hold a pointer. */
  private static final Pattern SCALAR =
      Pattern.compile(
          "(?:(?:un)?signed |long |short )*+(?:char|int|long|short|unsigned|float|double|bool|size_t|u?int(?:8|16|32)_t)(?:[*&]|\\[])?");

  public StaleDirection() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A parameter is marked `[out]`, but it is a copy, or points to constant data.",
        "Only characters and numbers count, since any other type "
            + "may lead to something that can be written.",
        "Mark it `[in]`, or change its type.",
        new Example(
            "a.c",
            """
            /**
             * @param[out] name the name
             */
            void greet(const char *name);
            """));
  }

  @Override
  public void check(Inspection inspection) {
    for (Entry entry : inspection.entries(Roles.PARAMETERS)) {
      Matcher out =
          OUT.matcher(entry.text().value()).region(entry.tag().end(), entry.text().length());
      Item item = out.lookingAt() ? inspection.parameter(entry) : null;
      if (item != null
          && item.get(Property.DIRECTION).equals("in")
          && !item.is(Flag.DIRECTION_GUESSED)
          && SCALAR.matcher(item.type()).matches()) {
        inspection.report(
            finding(
                entry.location(Wording.inside(out)),
                item.name(),
                "`" + item.name() + "` is marked as written, but its type lets it only be read"));
      }
    }
  }
}
