package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Roles;
import dev.docgen.language.Item;
import java.util.List;

/** Finds the exceptions that a signature declares and its comment leaves out. */
public final class MissingThrows extends Rule {
  public MissingThrows() {
    super(Preset.CORE);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A declared exception has no entry.",
        "Update adds it.",
        "Add an entry for it.",
        new Example(
            "A.java",
            """
            class A {
              /**
               * @param path the file
               */
              void open(Path path) throws IOException {}
            }
            """));
  }

  @Override
  public void check(Inspection inspection) {
    if (!inspection.audit().roles().contains(Roles.RAISES)) {
      return;
    }
    for (Item item : inspection.audit().missing(Roles.RAISES)) {
      String what = item.type().isEmpty() ? "the errors" : "`" + item.type() + "`";
      String message =
          item.type().isEmpty()
              ? "the errors are not documented"
              : "exception " + what + " is not documented";
      inspection.report(
          finding(inspection.declaration().nameSpan(), item.type(), message)
              .mendedBy(
                  "Add an entry for " + what, mending -> mending.add(Roles.RAISES, List.of(item))));
    }
  }
}
