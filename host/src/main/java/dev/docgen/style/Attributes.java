package dev.docgen.style;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import java.util.Map;

/** Chooses the attributes that a class lists. */
final class Attributes {
  private Attributes() {}

  /** Returns the declaration with only those that the option {@code attributes} asks for. */
  static Declaration listed(Style style, Declaration declaration) {
    Map<String, Boolean> wanted = style.writing().attributes();
    if (wanted.isEmpty()) {
      return declaration;
    }
    return declaration.with(
        Roles.ATTRIBUTES,
        declaration.list(Roles.ATTRIBUTES).stream()
            .filter(attribute -> isWanted(attribute, wanted))
            .toList());
  }

  private static boolean isWanted(Item attribute, Map<String, Boolean> wanted) {
    if (!attribute.is(Flag.INSTANCE) || attribute.is(Flag.STATIC)) {
      return wanted.getOrDefault("class", true);
    }
    return wanted.getOrDefault("instance", true)
        && (attribute.is(Flag.IN_CONSTRUCTOR) || !wanted.getOrDefault("constructor_only", false));
  }
}
