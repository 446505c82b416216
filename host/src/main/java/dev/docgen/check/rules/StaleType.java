package dev.docgen.check.rules;

import dev.docgen.check.Constant;
import dev.docgen.check.Inspection;
import dev.docgen.check.PlainTypes;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.text.Span;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Finds a documented type that the code rules out. */
public final class StaleType extends Rule {
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "[Oo]bject|(?:Array)?Buffer|Blob|Date|(?:Map|Set)(?:\\.?<.*>)?|Uint8Array|Response");

  public StaleType() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A documented type contradicts the declared one, or a literal default.",
        "Both types must be built into the language, or be classes of this file with no "
            + "base. So another spelling, a refinement, a possible alias and words are left "
            + "alone. The result of an async function in JavaScript must be a promise. Update writes the declared type.",
        "Correct the type.",
        new Example(
            "a.py",
            """
            def repeat(count: int):
                \"""Repeats.

                Args:
                    count (str): How often.
                \"""
            """));
  }

  @Override
  public void check(Inspection inspection) {
    for (Entry entry : inspection.entries(Roles.PARAMETERS)) {
      Item item = entry.type() == null ? null : inspection.parameter(entry);
      boolean own = !inspection.style().vocabulary().shape(entry.tagText()).startsWith("= ");
      if (own && item != null && !item.is(Flag.VARIADIC) && !item.is(Flag.OPEN)) {
        compare(inspection, entry, item);
      }
    }
    for (Entry entry :
        inspection.declaration().kind() == Kind.VAR
            ? inspection.comment().entries("")
            : List.<Entry>of()) {
      if (entry.type() != null && entry.tagText().matches("var|type")) {
        variable(inspection, entry);
      }
    }
    List<Entry> entries =
        inspection.entries(Roles.RETURNS).stream().filter(entry -> entry.type() != null).toList();
    List<Item> results = inspection.declaration().list(Roles.RETURNS);
    if (entries.size() == 1 && inspection.declaration().is(Flag.ASYNC)) {
      promise(inspection, entries.get(0));
    }
    // Authors list the parts of a tuple one by one, and a decorator may change the result.
    if (entries.size() == 1
        && results.size() == 1
        && results.get(0).is(Flag.DECLARED)
        && !inspection.declaration().is(Flag.UNSURE_RESULT)
        && !results.get(0).type().toLowerCase(Locale.ROOT).contains("tuple")) {
      compare(inspection, entries.get(0), results.get(0));
    }
  }

  /** Any name but a plain type's, or that of a class here, may be an alias of a promise. */
  private void promise(Inspection inspection, Entry entry) {
    Declaration function = inspection.declaration();
    String documented = entry.typeText().strip();
    String promise = inspection.scoping().promise();
    if (!promise.isEmpty()
        && !function.has(Property.RETURN_TYPE)
        && !function.is(Flag.GENERATOR)
        && (PlainTypes.isPlain(documented)
            || BUILT_IN.matcher(documented).matches()
            || isOwnClass(inspection, documented))) {
      Span type = Objects.requireNonNull(entry.type());
      String meant = promise.formatted(documented);
      inspection.report(
          finding(
                  entry.location(type),
                  "",
                  "the function is async, so its result is `" + meant + "`")
              .mendedBy(
                  "Change the type to `" + meant + "`",
                  mending -> mending.respell(entry, type, meant)));
    }
  }

  private void variable(Inspection inspection, Entry entry) {
    Constant initial = inspection.initialValue();
    compare(
        inspection,
        entry,
        new Item(inspection.declaration().properties(), List.of())
            .with(Property.DEFAULT, initial == null ? "" : initial.written()));
  }

  private void compare(Inspection inspection, Entry entry, Item item) {
    Span span = entry.location(Objects.requireNonNull(entry.type()));
    String documented = entry.typeText().strip();
    String what = item.name().isEmpty() ? "the result" : "`" + item.name() + "`";
    if (item.has(Property.TYPE) && !item.is(Flag.INFERRED)) {
      if (PlainTypes.contradict(documented, item.type(), name -> isOwnClass(inspection, name))) {
        inspection.report(
            finding(
                    span,
                    item.name(),
                    what + " is declared as `" + item.type() + "`, not `" + documented + "`")
                .mendedBy(
                    "Change the type to `" + item.type() + "`",
                    mending -> mending.retype(entry, item)));
      }
      return;
    }
    Constant value = Constant.parse(item.get(Property.DEFAULT));
    if (value != null
        && !value.isSentinel()
        && !entry.text().value().toLowerCase(Locale.ROOT).contains(value.value())
        && PlainTypes.exclude(documented, value)) {
      inspection.report(
          finding(
              span,
              item.name(),
              "the default of "
                  + what
                  + " is `"
                  + value.written()
                  + "`, which is no `"
                  + documented
                  + "`"));
    }
  }

  private static boolean isOwnClass(Inspection inspection, String name) {
    List<Declaration> found = inspection.surroundings().declared(name);
    return !found.isEmpty()
        && found.stream()
            .allMatch(
                one ->
                    one.is(Flag.CONSTRUCTOR)
                        || (one.kind() == Kind.CLASS && !inspection.surroundings().inherits(one)));
  }
}
