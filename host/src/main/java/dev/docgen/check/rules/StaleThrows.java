package dev.docgen.check.rules;

import dev.docgen.check.ExceptionFamilies;
import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.check.Surroundings;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds documented exceptions that the compiler would not let a method throw. */
public final class StaleThrows extends Rule {
  /** No project has its own class of one of these names, as many have a {@code ParseException}. */
  private static final Pattern NEEDS_NO_IMPORT = Pattern.compile("java\\.(?:lang|io|sql)\\.\\w++");

  public StaleThrows() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "An entry is for a checked exception of the JDK that the method does not declare.",
        "Any other exception may come from a callee, and is left alone. Update removes an"
            + " entry with text only on `!` or `--prune`.",
        "Remove the entry.",
        new Example(
            "A.java",
            """
            class A {
              /**
               * @throws IOException if it fails
               */
              void close() {}
            }
            """));
  }

  @Override
  public void check(Inspection inspection) {
    Declaration method = inspection.declaration();
    if (inspection.scoping().checkedExceptions().isEmpty() || method.kind() != Kind.FUNC) {
      return;
    }
    for (Entry entry : inspection.entries(Roles.RAISES)) {
      String type = entry.typeText();
      String full = resolved(inspection, type);
      if (!full.isEmpty()
          && !inspection.scoping().uncheckedThrows().finds(inspection.surroundings().lead(method))
          && method.list(Roles.RAISES).stream()
              .noneMatch(
                  item -> item.is(Flag.DECLARED) && mayCover(inspection, item.type(), full))) {
        inspection.report(
            finding(
                    entry.location(Objects.requireNonNull(entry.type())),
                    type,
                    "`" + type + "` is checked, and `" + method.name() + "` does not declare it")
                .mendedBy(
                    "Remove the entry for `" + type + "`",
                    mending -> mending.retire(List.of(entry), "`" + type + "`")));
      }
    }
  }

  /** A declared class that is not known may be a subclass, of which the comment speaks loosely. */
  private static boolean mayCover(Inspection inspection, String declared, String documented) {
    String full = resolved(inspection, declared);
    Map<String, String> parents = inspection.scoping().checkedExceptions();
    return full.isEmpty()
        ? !new ExceptionFamilies(inspection).isStandard(Exceptions.simpleName(declared))
        : descends(documented, full, parents) || descends(full, documented, parents);
  }

  private static boolean descends(String type, String base, Map<String, String> parents) {
    return Stream.iterate(type, at -> !at.isEmpty(), at -> parents.getOrDefault(at, ""))
        .anyMatch(base::equals);
  }

  /**
   * Returns the full name of a checked exception, or the empty string if the file may mean another
   * class.
   */
  private static String resolved(Inspection inspection, String type) {
    Surroundings file = inspection.surroundings();
    for (String full : inspection.scoping().checkedExceptions().keySet()) {
      if (full.equals(type)) {
        return full;
      }
      if (full.endsWith("." + type) && file.declared(type).isEmpty()) {
        String wildcard = full.substring(0, full.length() - type.length()) + "*;";
        boolean other = file.text().contains("." + type + ";") && !file.text().contains(full + ";");
        return !other
                && (file.text().contains(full + ";")
                    || file.text().contains(wildcard)
                    || NEEDS_NO_IMPORT.matcher(full).matches())
            ? full
            : "";
      }
    }
    return "";
  }
}
