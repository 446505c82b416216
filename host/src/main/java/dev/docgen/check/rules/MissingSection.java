package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import java.util.List;
import java.util.regex.Pattern;

/** Asks for the sections that a language has its users rely on. */
public final class MissingSection extends Rule {
  public MissingSection() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A public unsafe Rust function has no `# Safety` section.",
        "In `all` it also asks for `# Errors` and `# Panics`. Update adds the section.",
        "Add the section.",
        new Example(
            "a.rs",
            """
            /// Reads one byte.
            pub unsafe fn peek(at: *const u8) -> u8 { *at }
            """));
  }

  @Override
  public void check(Inspection inspection) {
    Declaration declaration = inspection.declaration();
    inspection
        .style()
        .checking()
        .requiredSections()
        .forEach(
            (role, preset) -> {
              boolean wanted =
                  declaration.isPublic()
                      && (Preset.named(preset) == preset()
                          || inspection.preset().includes(Preset.named(preset)));
              List<Item> items = wanted ? inspection.audit().undescribed(role) : List.of();
              if (items.isEmpty() || !inspection.audit().missing(role).isEmpty()) {
                return;
              }
              String title =
                  inspection.style().reading().roles().getOrDefault(role, List.of(role)).get(0);
              if (!isToldElsewhere(inspection, title)) {
                inspection.report(
                    finding(declaration.nameSpan(), title, "the section `" + title + "` is missing")
                        .mendedBy(
                            "Add the section `" + title + "`",
                            mending -> mending.add(role, items)));
              }
            });
  }

  /** A label or a longer heading will do, and an attribute may bring in more text. */
  private static boolean isToldElsewhere(Inspection inspection, String title) {
    String lead = inspection.surroundings().lead(inspection.declaration());
    return lead.contains("[doc")
        || Pattern.compile("(?im)^\\s*+(?:#.*\\b" + title + "|[*_]*+" + title + "[*_]*+(?::|$))")
            .matcher(inspection.wording().text())
            .find();
  }
}
