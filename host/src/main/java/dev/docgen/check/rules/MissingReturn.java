package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.language.Item;
import dev.docgen.upkeep.Audit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a result that a comment leaves out. */
public final class MissingReturn extends Rule {
  public MissingReturn() {
    super(Preset.CORE);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "The result has no entry.",
        "Update adds it.",
        "Add an entry for it.",
        new Example(
            "a.js",
            """
            /**
             * @param {number} x The number.
             */
            function half(x) { return x / 2; }
            """));
  }

  /** Several results, or a result and what is yielded, are one finding. */
  @Override
  public void check(Inspection inspection) {
    Audit audit = inspection.audit();
    Map<String, List<Item>> missing = new HashMap<>();
    audit.roles().stream()
        .filter(Audit::isResult)
        .forEach(role -> missing.put(role, inspection.missing(role)));
    if (missing.values().stream().anyMatch(items -> !items.isEmpty())) {
      inspection.report(
          finding(inspection.declaration().nameSpan(), "", "the result is not documented")
              .mendedBy("Add an entry for the result", mending -> missing.forEach(mending::add)));
    }
  }
}
