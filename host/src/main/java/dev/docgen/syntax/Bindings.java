package dev.docgen.syntax;

import java.lang.reflect.Field;
import org.treesitter.TSNode;
import org.treesitter.TSParser;

/**
 * The shortest ways to tree-sitter's node functions. Each native call of tree-sitter-ng looks six
 * fields up by name, and each method of {@link TSNode} makes two such calls. Extending the parser
 * reaches the natives themselves, and what a node's fields already hold needs no call at all.
 */
final class Bindings extends TSParser {
  private static final Field START = field("context0");
  private static final Field ID = field("idPtr");

  private Bindings() {}

  private static Field field(String name) {
    try {
      Field field = TSNode.class.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw new LinkageError("tree-sitter-ng has changed", e);
    }
  }

  private static long read(Field field, TSNode node) {
    try {
      return field.getLong(node);
    } catch (IllegalAccessException e) {
      throw new LinkageError("tree-sitter-ng has changed", e);
    }
  }

  /** Returns what tells a node from the others of its tree, or 0 for no node. */
  static long id(TSNode node) {
    return read(ID, node);
  }

  static int startByte(TSNode node) {
    return (int) read(START, node);
  }

  static int endByte(TSNode node) {
    return ts_node_end_byte(node);
  }

  static String type(TSNode node) {
    return ts_node_type(node);
  }

  static TSNode parent(TSNode node) {
    return ts_node_parent(node);
  }

  static TSNode childByField(TSNode node, String name) {
    return ts_node_child_by_field_name(node, name);
  }

  static int childCount(TSNode node, boolean named) {
    return named ? ts_node_named_child_count(node) : ts_node_child_count(node);
  }

  static TSNode child(TSNode node, int index, boolean named) {
    return named ? ts_node_named_child(node, index) : ts_node_child(node, index);
  }

  static TSNode previous(TSNode node) {
    return ts_node_prev_named_sibling(node);
  }

  static TSNode next(TSNode node) {
    return ts_node_next_named_sibling(node);
  }

  static TSNode covering(TSNode node, int startByte, int endByte) {
    return ts_node_named_descendant_for_byte_range(node, startByte, endByte);
  }
}
