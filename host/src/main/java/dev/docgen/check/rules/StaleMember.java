package dev.docgen.check.rules;

import dev.docgen.check.Finding;
import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.check.Surroundings;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds entries for attributes and properties that cannot exist. */
public final class StaleMember extends Rule {
  /**
   * Any decorator but a data class's may add attributes, and so may the heirs of an abstract class.
   */
  private static final Pattern OPENING =
      Pattern.compile("\\babstract\\b|@(?!(?:\\w++\\.)?(?:dataclass|final)\\b)");

  public StaleMember() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "An entry is for an attribute, or a destructured property, that cannot exist.",
        "It is silent if the class has a base or a decorator, if the file sets attributes"
            + " by name, or if the pattern has a rest. Update removes an entry with text only "
            + "on `!` or `--prune`.",
        "Rename the entry, or remove it.",
        new Example(
            "a.js",
            """
            /**
             * @param {object} size The size.
             * @param {number} size.width The width.
             * @param {number} size.depth The depth.
             */
            function box({ width }) {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    for (Entry entry : inspection.entries(Roles.PARAMETERS)) {
      List<String> names = entry.nameTexts();
      Item root =
          names.size() == 1 && names.get(0).contains(".")
              ? inspection.audit().parameter(entry)
              : null;
      if (root != null && root.is(Flag.UNNAMED) && !inspection.declaration().is(Flag.OPEN)) {
        property(inspection, entry, root);
      }
    }
    Declaration type = inspection.declaration();
    Set<String> seen = new HashSet<>();
    for (Entry entry :
        type.kind() == Kind.CLASS && inspection.scoping().closedClasses()
            ? inspection.entries(Roles.ATTRIBUTES)
            : List.<Entry>of()) {
      for (String name : entry.nameTexts()) {
        if (seen.add(name) && lacks(inspection, type, name)) {
          report(
              inspection,
              entry,
              name,
              "`" + name + "` is not an attribute of `" + type.name() + "`");
        }
      }
    }
  }

  private void property(Inspection inspection, Entry entry, Item root) {
    String path = entry.nameTexts().get(0);
    List<String> steps = List.of(path.split("\\.", -1));
    Item at = root;
    for (String step : steps.subList(1, steps.size())) {
      if (at.members().isEmpty() || at.is(Flag.OPEN_MEMBERS) || path.contains("[")) {
        return;
      }
      Item member =
          at.members().stream().filter(one -> one.name().equals(step)).findFirst().orElse(null);
      if (member == null) {
        report(inspection, entry, path, "the pattern takes no property `" + step + "`");
        return;
      }
      at = member;
    }
  }

  private static boolean lacks(Inspection inspection, Declaration type, String name) {
    Surroundings file = inspection.surroundings();
    if (!name.matches("\\p{L}\\w*+")
        || type.list(Roles.ATTRIBUTES).isEmpty()
        || inspection.subject().speaksForConstructor(name)
        || type.hasItem(Roles.ATTRIBUTES, name)) {
      return false;
    }
    return !file.inherits(type)
        && !OPENING.matcher(file.lead(type)).find()
        && !file.has(inspection.scoping().dynamicMembers())
        && file.uses(name).isEmpty();
  }

  private void report(Inspection inspection, Entry entry, String name, String message) {
    Finding finding = finding(entry.location(), name, message);
    inspection.report(
        entry.nameTexts().size() > 1
            ? finding
            : finding.mendedBy(
                "Remove the entry for `" + name + "`",
                mending ->
                    mending.retire(
                        inspection.entries(entry.role()).stream()
                            .filter(other -> other.nameTexts().equals(entry.nameTexts()))
                            .toList(),
                        "`" + name + "`")));
  }
}
