package dev.docgen.document;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.language.Declaration;
import dev.docgen.spec.Style;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts out entries whose tag does not tell their role. KDoc's {@code @param} names a parameter or
 * a type parameter, and its {@code @property} one of the constructor or one of the body: only the
 * declaration knows which. A style lists such roles under {@code shared_roles}.
 */
final class SharedRoles {
  private SharedRoles() {}

  static DocComment settle(DocComment comment, Style style, Declaration declaration) {
    List<String> roles = style.data().strings("shared_roles");
    if (roles.isEmpty()) {
      return comment;
    }
    Map<String, String> byName = new HashMap<>();
    for (String role : roles) {
      declaration.list(role).forEach(item -> byName.putIfAbsent(item.name(), role));
    }
    List<Block> blocks = new ArrayList<>(comment.blocks());
    blocks.replaceAll(
        block ->
            block instanceof Entry entry && roles.contains(entry.role()) && !entry.names().isEmpty()
                ? settle(entry, byName)
                : block);
    return comment.with(blocks);
  }

  /** A name that the declaration lacks was a type parameter's if it has a capital. */
  private static Entry settle(Entry entry, Map<String, String> byName) {
    String name = entry.nameTexts().get(0);
    String guess =
        Character.isUpperCase(name.charAt(0)) ? Declaration.TYPE_PARAMETERS : entry.role();
    return new Entry(
        byName.getOrDefault(name, guess),
        entry.tag(),
        entry.names(),
        entry.type(),
        entry.description(),
        entry.lines());
  }
}
