package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Entry;

/** Holds the entries to the order of the signature. */
public final class ParamOrder extends Rule {
  public ParamOrder() {
    super(Preset.CORE);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "Entries are not in the signature's order.",
        "Update sorts them.",
        "Sort them.",
        new Example(
            "a.js",
            """
            /**
             * @param {number} y The row.
             * @param {number} x The column.
             */
            function move(x, y) {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    for (String role : inspection.audit().roles()) {
      Entry early = inspection.audit().outOfOrder(role);
      if (early != null) {
        inspection.report(
            finding(
                    early.location(),
                    "",
                    "`" + early.nameTexts().get(0) + "` comes earlier in the signature")
                .mendedBy("Sort the entries", mending -> mending.sort(role)));
      }
    }
  }
}
