package dev.docgen.check.rules;

import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Roles;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.text.Span;
import dev.docgen.upkeep.Audit;
import dev.docgen.upkeep.Roster;
import java.util.List;

/** Finds the parameters and type parameters that a comment leaves out. */
public final class MissingParam extends Rule {
  public MissingParam() {
    super(Preset.CORE);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A parameter or a type parameter has no entry.",
        "From `recommended` on, a file that lists type parameters by habit has to list "
            + "them everywhere. In Javadoc and C#, one that lists parameters or results has to list those of its "
            + "public declarations too. Update adds the entry.",
        "Add an entry for it.",
        new Example(
            "a.js",
            """
            /**
             * @param {number} x The column.
             */
            function move(x, y) {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    Audit audit = inspection.audit();
    Span name = inspection.declaration().nameSpan();
    for (String role : audit.roles()) {
      if (Audit.isResult(role) || role.equals(Roles.RAISES)) {
        continue;
      }
      for (Roster.Stale stale : audit.stale(role)) {
        Item item = stale.successor();
        if (item != null) {
          String cause =
              stale.name().isEmpty()
                  ? "; its entry lacks the name"
                  : "; was it `" + stale.name() + "`?";
          inspection.report(
              finding(name, item.name(), message(role, item) + cause)
                  .mendedBy(StaleParam.title(stale), mending -> mending.settle(stale)));
        }
      }
      for (Item item : missing(inspection, role)) {
        inspection.report(
            finding(name, item.name(), message(role, item))
                .mendedBy(
                    "Add an entry for `" + item.name() + "`",
                    mending -> mending.add(role, List.of(item))));
      }
    }
  }

  private static List<Item> missing(Inspection inspection, String role) {
    boolean habit =
        role.equals(Roles.TYPE_PARAMETERS)
            && inspection.preset().includes(Preset.RECOMMENDED)
            && !inspection.audit().undescribed(role).isEmpty()
            && (inspection.surroundings().listsByHabit(role) || isExpected(inspection));
    return habit ? inspection.audit().undescribed(role) : inspection.missing(role);
  }

  /** Where the doc tool asks for them, they belong to any list of a public signature. */
  private static boolean isExpected(Inspection inspection) {
    return inspection.style().checking().expectsTypeParameters()
        && inspection.declaration().isPublic()
        && (inspection.declaration().kind() == Kind.FUNC
            ? inspection.comment().has(Roles.PARAMETERS)
            : inspection.surroundings().listsSignatures());
  }

  private static String message(String role, Item item) {
    return StaleParam.noun(role) + " `" + item.name() + "` is not documented";
  }
}
