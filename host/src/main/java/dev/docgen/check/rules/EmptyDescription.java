package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.upkeep.Types;
import java.util.List;

/** Finds entries that only repeat the signature. */
public final class EmptyDescription extends Rule {
  public EmptyDescription() {
    super(Preset.ALL);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "An entry has no description.",
        "",
        "Describe it.",
        new Example(
            "a.js",
            """
            /**
             * @param {number} ms
             */
            function wait(ms) {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    for (String role :
        List.of(
            Roles.PARAMETERS, Roles.TYPE_PARAMETERS, Roles.RETURNS, Roles.YIELDS, Roles.RAISES)) {
      for (Entry entry : inspection.entries(role)) {
        boolean typeField = inspection.style().vocabulary().shape(entry.tagText()).startsWith("=");
        if (entry.descriptionText().isEmpty()
            && !typeField
            && !Types.isNothing(entry.typeText())
            && !Types.isProse(entry.typeText())) {
          String name =
              role.equals(Roles.RAISES) ? entry.typeText() : String.join(", ", entry.nameTexts());
          inspection.report(
              finding(
                  entry.location(),
                  name,
                  (name.isEmpty() ? "this entry" : "`" + name + "`") + " has no description"));
        }
      }
    }
  }
}
