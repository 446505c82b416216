package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Line;
import dev.docgen.style.Placeholders;
import dev.docgen.text.Span;

/** Finds the stops that were never typed over. */
public final class Placeholder extends Rule {
  public Placeholder() {
    super(Preset.CORE, "info");
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A placeholder is not filled in.",
        "",
        "Write the text in its place.",
        new Example(
            "a.js",
            """
            /** [summary] */
            function ping() {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    for (Line line : inspection.audit().documented().comment().lines()) {
      Span found = Placeholders.in(line, inspection.style());
      if (found != null) {
        String text = found.in(line.value());
        inspection.report(
            finding(
                found.shift(line.origin()), text, "the placeholder " + text + " is not filled in"));
      }
    }
  }
}
