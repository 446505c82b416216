package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Entry;
import java.util.List;

/** Finds the entries for a result that the code surely lacks. */
public final class StaleReturn extends Rule {
  public StaleReturn() {
    super(Preset.CORE);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "An entry describes a result that does not exist.",
        "A body that throws is left alone, but from `recommended` on, not if it goes on after that. "
            + "Update removes one with text only on `!` or `--prune`.",
        "Remove the entry.",
        new Example(
            "a.js",
            """
            /**
             * @returns {number} The count.
             */
            function reset() { count = 0; }
            """));
  }

  @Override
  public void check(Inspection inspection) {
    List<Entry> stale =
        inspection.audit().staleResults(inspection.preset().includes(Preset.RECOMMENDED));
    for (Entry entry : stale) {
      inspection.report(
          finding(entry.location(), "", "a result is documented, but there is none")
              .mendedBy(
                  "Remove the entry for the result",
                  mending -> mending.retire(stale, "the result")));
    }
  }
}
