package dev.docgen.upkeep;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RETURNS;

import dev.docgen.comment.Entry;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import java.util.stream.Stream;

/** Where signatures state types, as in PHP, many authors drop the tags that would repeat them. */
record TypedTags(Subject subject) {
  /** Whether the comment, or its file, shows that the item was left out for this reason. */
  boolean excuse(String role, Item item) {
    if (role.equals(PARAMETERS) && !subject.comment().has(PARAMETERS)) {
      return subject.declaration().list(PARAMETERS).stream().allMatch(TypedTags::isTyped)
          || onlyRefineTypes();
    }
    return isTyped(item)
        && (onlyRefineTypes()
            || (role.equals(RETURNS) && subject.relatives().omitDeclaredResults()));
  }

  private boolean onlyRefineTypes() {
    return Stream.of(PARAMETERS, RETURNS)
        .flatMap(role -> subject.comment().entries(role).stream())
        .allMatch(entry -> subject.isEmpty(entry) && !repeatsSignature(entry));
  }

  private boolean repeatsSignature(Entry entry) {
    return subject.declaration().list(entry.role()).stream()
        .filter(item -> entry.role().equals(RETURNS) || entry.nameTexts().contains(item.name()))
        .anyMatch(item -> isTyped(item) && !Types.refines(entry.typeText(), item.type()));
  }

  static boolean isTyped(Item item) {
    return !item.is(Flag.INFERRED) && !item.type().isEmpty();
  }
}
