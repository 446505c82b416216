package dev.docgen.check.rules;

import dev.docgen.check.Finding;
import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.language.Declaration;

/** Asks for a comment where users of the code would look for one. */
public final class MissingDoc extends Rule {
  public MissingDoc() {
    super(Preset.NONE);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A public declaration has no doc comment.",
        "No preset has it: switch it on under `rules`.",
        "Write one.",
        new Example(
            "a.js",
            """
            export function ping() {}
            """));
  }

  /** A declaration whose comment is inspected has one. */
  @Override
  public void check(Inspection inspection) {}

  public Finding of(Declaration declaration) {
    String name =
        declaration.name().isEmpty() ? "this declaration" : "`" + declaration.name() + "`";
    return finding(declaration.nameSpan(), "", name + " has no doc comment");
  }
}
