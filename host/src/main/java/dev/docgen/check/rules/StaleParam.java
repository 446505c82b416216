package dev.docgen.check.rules;

import dev.docgen.check.InheritedConstructor;
import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.check.Surroundings;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.upkeep.Roster;

/** Finds the entries whose names the signature lacks. */
public final class StaleParam extends Rule {
  public StaleParam() {
    super(Preset.CORE);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "An entry names no parameter.",
        "A renamed parameter is also reported as missing. Update renames the entry, and "
            + "the marked references to it. It removes one with text only on `!` or `--prune`. "
            + "From `recommended` on, a class is also held to a constructor that it inherits within the file.",
        "Rename the entry, or remove it.",
        new Example(
            "a.js",
            """
            /**
             * @param {number} x The column.
             * @param {number} y The row.
             */
            function move(x) {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    String name = inspection.declaration().name();
    String owner = name.isEmpty() ? "" : " of `" + name + "`";
    for (String role : inspection.audit().roles()) {
      for (Roster.Stale stale : inspection.audit().stale(role)) {
        if (!stale.name().isEmpty()) {
          inspection.report(
              finding(
                      stale.entry().location(),
                      stale.name(),
                      "`" + stale.name() + "` is not a " + noun(role) + owner)
                  .mendedBy(title(stale), mending -> mending.settle(stale)));
        }
      }
    }
    if (inspection.preset().includes(Preset.RECOMMENDED)
        && inspection.declaration().kind() == Kind.CLASS
        && !inspection.audit().roles().contains(Roles.PARAMETERS)
        && inspection.comment().has(Roles.PARAMETERS)) {
      holdToBase(inspection);
    }
  }

  /** A name that the class itself uses may be that of a setting, or of a method's parameter. */
  private void holdToBase(Inspection inspection) {
    Declaration type = inspection.declaration();
    Surroundings file = inspection.surroundings();
    Declaration constructor = InheritedConstructor.of(type, file);
    if (constructor == null) {
      return;
    }
    for (Entry entry : inspection.entries(Roles.PARAMETERS)) {
      String name = entry.nameTexts().size() == 1 ? entry.nameTexts().get(0) : "";
      if (name.matches("\\p{Ll}\\w*+")
          && !constructor.hasItem(Roles.PARAMETERS, name)
          && file.uses(name).stream().noneMatch(type.span()::contains)) {
        inspection.report(
            finding(
                entry.location(),
                name,
                "`"
                    + name
                    + "` is not a parameter of the constructor that `"
                    + type.name()
                    + "` inherits"));
      }
    }
  }

  static String title(Roster.Stale stale) {
    Item successor = stale.successor();
    if (successor == null) {
      return "Remove the entry for `" + stale.name() + "`";
    }
    return stale.name().isEmpty()
        ? "Name the entry `" + successor.name() + "`"
        : "Rename `" + stale.name() + "` to `" + successor.name() + "`";
  }

  static String noun(String role) {
    return role.equals(Roles.TYPE_PARAMETERS) ? "type parameter" : "parameter";
  }
}
