package dev.docgen.spec;

import dev.docgen.comment.Roles;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;

/** Chooses the attributes that a class lists. */
final class Attributes {
  private Attributes() {}

  /** Returns the declaration with only those that the option {@code attributes} asks for. */
  static Declaration listed(Style style, Declaration declaration) {
    Table wanted = style.data().table("attributes");
    if (wanted.isEmpty()) {
      return declaration;
    }
    return declaration.with(
        Roles.ATTRIBUTES,
        declaration.list(Roles.ATTRIBUTES).stream()
            .filter(attribute -> isWanted(attribute, wanted))
            .toList());
  }

  private static boolean isWanted(Item attribute, Table wanted) {
    if (!attribute.is("instance") || attribute.is("static")) {
      return wanted.flag("class", true);
    }
    return wanted.flag("instance", true)
        && (attribute.is("in_constructor") || !wanted.flag("constructor_only", false));
  }
}
