package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.style.Style;

/** Finds comments that would need converting. */
public final class OtherStyle extends Rule {
  public OtherStyle() {
    super(Preset.ALL);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A comment is in another style than the project's.",
        "The project's style is that of `default_styles`, else the one that most of the "
            + "file's comments have. Update leaves it: convert changes it.",
        "Run convert on it.",
        new Example(
            "a.py",
            """
            def add(a):
                \""":param a: One.\"""
            def sub(a):
                \""":param a: One.\"""
            def mul(a):
                \"""Multiplies.

                Args:
                    a: One.
                \"""
            """));
  }

  @Override
  public void check(Inspection inspection) {
    Style own = inspection.style();
    Style usual = inspection.surroundings().part().style("");
    // Variants that differ only in what a new comment holds cannot be told apart.
    boolean differs =
        !own.keys().dialect().equals(usual.keys().dialect())
            || !own.keys().markup().equals(usual.keys().markup())
            || !own.writing().sigil().equals(usual.writing().sigil());
    if (differs
        && inspection.comment().blocks().stream().anyMatch(block -> !block.role().isEmpty())) {
      inspection.report(
          finding(
              inspection.declaration().nameSpan(),
              own.key(),
              "the comment is in the style " + own.name() + ", not " + usual.name()));
    }
  }
}
