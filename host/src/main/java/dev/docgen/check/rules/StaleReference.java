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
import dev.docgen.language.Kind;
import dev.docgen.text.Identifiers;
import dev.docgen.upkeep.References;
import dev.docgen.upkeep.Renames;
import dev.docgen.upkeep.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Finds marked names in prose that can mean nothing. */
public final class StaleReference extends Rule {
  public StaleReference() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A reference such as `@p x`, `<paramref>`, `[x]` or `{@link #x}` names nothing.",
        "Code font alone makes no reference. It is silent where the file, an import or a "
            + "base class could supply the name. Update corrects a respelling of a parameter.",
        "Name what is meant, or remove the mark.",
        new Example(
            "a.c",
            """
            /**
             * Frees @p buffer.
             * @param block the memory
             */
            void release(void *block);
            """));
  }

  @Override
  public void check(Inspection inspection) {
    if (inspection.style().checking().references().isEmpty()
        || !inspection.audit().isComparable()) {
      return;
    }
    Map<String, List<Wording.Spot>> stale = new LinkedHashMap<>();
    for (References.Reference reference : References.in(inspection.wording(), inspection.style())) {
      if (!isExplained(inspection, reference.name()) && isStale(inspection, reference)) {
        stale.computeIfAbsent(reference.name(), key -> new ArrayList<>()).add(reference.spot());
      }
    }
    stale.forEach(
        (name, spots) -> {
          Finding finding =
              finding(spots.get(0).inSource(), name, "`" + name + "` refers to nothing here");
          List<String> meant =
              parameters(inspection.declaration())
                  .filter(own -> Renames.isRespelling(name, own))
                  .toList();
          inspection.report(
              meant.size() != 1
                  ? finding
                  : finding.mendedBy(
                      "Change `" + name + "` to `" + meant.get(0) + "`",
                      mending ->
                          spots.forEach(
                              spot -> mending.respell(spot.line(), spot.span(), meant.get(0)))));
        });
  }

  /** A name that an entry has is for the rules about entries to judge. */
  private static boolean isExplained(Inspection inspection, String name) {
    return inspection.scoping().builtinNames().has(name)
        || parameters(inspection.declaration()).anyMatch(name::equals)
        || inspection.comment().blocks().stream()
            .anyMatch(
                block ->
                    block instanceof Entry entry
                        && entry.tag().length() > 0
                        && entry.nameTexts().contains(name));
  }

  private static boolean isStale(Inspection inspection, References.Reference reference) {
    Surroundings file = inspection.surroundings();
    Declaration declaration = inspection.declaration();
    String name = reference.name();
    List<Declaration> scopes = file.scopes(declaration);
    boolean inherits =
        scopes.stream()
            .anyMatch(
                scope ->
                    scope.is(Flag.NESTED)
                        || (scope.kind() != Kind.FUNC
                            && scope.kind() != Kind.VAR
                            && file.inherits(scope)));
    return switch (reference.mark()) {
      case PARAMETER ->
          declaration.kind() == Kind.FUNC
              && scopes.stream().flatMap(StaleReference::parameters).noneMatch(name::equals);
      case TYPE_PARAMETER ->
          scopes.stream().noneMatch(scope -> Identifiers.occurs(name, file.header(scope)));
      case MEMBER ->
          !inherits
              && !file.has(inspection.scoping().dynamicMembers())
              && file.uses(name).isEmpty();
      case ARGUMENT ->
          declaration.kind() == Kind.FUNC
              && !declaration.list(Roles.PARAMETERS).isEmpty()
              && isStray(inspection, name, false);
      case NAME ->
          !inherits
              && !declaration.is(Flag.OVERRIDE)
              && isStray(inspection, name, file.has(inspection.scoping().imports()));
    };
  }

  /**
   * Whether a name stands nowhere but among other functions' parameters, and looks like no import.
   */
  private static boolean isStray(Inspection inspection, String name, boolean imports) {
    Surroundings file = inspection.surroundings();
    List<Integer> uses = file.uses(name);
    if (uses.isEmpty()) {
      // `withContext` beside the parameter `context` may be any function of the package.
      boolean alike =
          parameters(inspection.declaration())
              .anyMatch(
                  own -> imports ? Renames.isRespelling(name, own) : Renames.isAlike(name, own));
      return alike
          || (!imports && (name.matches("\\p{Ll}++") || !file.has(inspection.scoping().imports())));
    }
    List<Declaration> others =
        file.part().outline().all().stream()
            .filter(
                other ->
                    other.kind() == Kind.FUNC
                        && !other.is(Flag.CONSTRUCTOR)
                        && !other.name().equals(inspection.declaration().name())
                        && !other.span().intersects(inspection.declaration().span())
                        && parameters(other).anyMatch(name::equals))
            .toList();
    return inspection.declaration().kind() == Kind.FUNC
        && uses.stream()
            .allMatch(
                at ->
                    file.text().charAt(at - 1) != '.'
                        && others.stream().anyMatch(other -> other.span().contains(at)))
        && others.stream()
            .noneMatch(other -> Identifiers.occurs(other.name(), inspection.wording().text()));
  }

  private static Stream<String> parameters(Declaration declaration) {
    return Stream.of(Roles.PARAMETERS, Roles.TYPE_PARAMETERS)
        .flatMap(role -> declaration.list(role).stream())
        .map(item -> item.name().replace("@", ""));
  }
}
