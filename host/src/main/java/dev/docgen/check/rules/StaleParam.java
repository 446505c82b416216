package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Roles;
import dev.docgen.language.Item;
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
            + "the marked references to it. It removes one with text only on `!` or `--prune`.",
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
