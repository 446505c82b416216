package dev.docgen.check.rules;

import dev.docgen.check.ExceptionFamilies;
import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.text.Identifiers;
import dev.docgen.upkeep.Audit;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds exceptions that a body throws and its comment leaves out. */
public final class UnlistedThrows extends Rule {
  /** These mark a bug, or code that is not written, and are no part of a contract. */
  private static final Pattern INTERNAL =
      Pattern.compile(
          "(?i)assert|unreachable|not_?implemented|internalError|outOfMemory|invariant|^(?:SystemExit|Stop(?:Async)?Iteration)$");

  private static final Pattern CLASS =
      Pattern.compile("(?:\\p{Lu}\\w*+|\\w++(?<=error|exception|_argument|_range))(?![\\w.\\\\:])");

  public UnlistedThrows() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "The body throws an exception that the comment does not list.",
        "In `recommended` it applies where the comment lists exceptions, or most of the "
            + "file's do. It is silent if a listed class may be a base of the thrown one, and "
            + "for assertions and stubs. In `all` it applies to every comment. Update adds the "
            + "entry.",
        "Add an entry for it.",
        new Example(
            "a.js",
            """
            /**
             * @throws {RangeError} If it is too large.
             */
            function check(size) {
              if (size > 9) throw new RangeError();
              if (!size) throw new TypeError();
            }
            """));
  }

  @Override
  public void check(Inspection inspection) {
    Declaration function = inspection.declaration();
    if (function.is(Flag.STUB)
        || function.list(Roles.RAISES).isEmpty()
        || inspection.audit().demand() == Audit.Demand.COMPLETE) {
      return;
    }
    for (Item item : inspection.audit().undescribed(Roles.RAISES)) {
      String name = Exceptions.simpleName(item.type());
      if (!item.is(Flag.DECLARED)
          && !name.isEmpty()
          && !INTERNAL.matcher(name).find()
          && !isCovered(inspection, name)
          && isExpected(inspection)) {
        inspection.report(
            finding(function.nameSpan(), name, "`" + name + "` is thrown, but not documented")
                .mendedBy(
                    "Add an entry for `" + name + "`",
                    mending -> mending.add(Roles.RAISES, List.of(item))));
      }
    }
  }

  private static boolean isExpected(Inspection inspection) {
    return inspection.preset().includes(Preset.ALL)
        || inspection.comment().has(Roles.RAISES)
        || inspection.surroundings().listsByHabit(Roles.RAISES);
  }

  /** An entry with no class speaks of any exception. */
  private static boolean isCovered(Inspection inspection, String name) {
    ExceptionFamilies families = new ExceptionFamilies(inspection);
    for (Entry entry : inspection.comment().entries(Roles.RAISES)) {
      List<String> listed =
          CLASS.matcher(entry.typeText()).results().map(MatchResult::group).toList();
      if (listed.isEmpty()
          || listed.stream()
              .anyMatch(
                  base ->
                      families.mayExtend(name, base)
                          || families.isParent(name, base)
                          || families.isAlias(base))) {
        return true;
      }
    }
    return Identifiers.occurs(name, inspection.wording().text());
  }
}
