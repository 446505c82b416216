package dev.docgen.languages.c;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import java.util.regex.Pattern;

/**
 * Infers from a parameter's type which way its data goes. It sets {@code direction}, {@code
 * direction_guessed} where the type allows another, and {@code pointer} where null is possible but
 * not the default.
 */
final class Passing {
  private static final Pattern SMART_POINTER = Pattern.compile("^[\\w:]*(_ptr|Ptr|Pointer)\\s*<");

  /** Types whose copies cannot reach the caller's data. */
  private static final Pattern PLAIN =
      Pattern.compile(
          "^(std::)?(u?int\\w+_t|s?size_t|ptrdiff_t|string|string_view|vector<|array<|map<|set<)"
              + "|^([us](8|16|32|64)|BOOL|NSU?Integer|CGFloat)$");

  private static final Pattern POINTER_TO_CALLBACK = Pattern.compile("^[^(]*+\\([^()]*[*^] ?[*&]");
  private static final Pattern NULL = Pattern.compile("nullptr|NULL|0|\\{}");

  private Passing() {}

  static Draft unknown(Draft item) {
    return direct(item, "in", true);
  }

  static void infer(Draft item, Declarator declarator) {
    Node node = item.node();
    Node type = node.field("type");
    String marks = declarator.marks();
    boolean callback = declarator.parameters() != null;
    boolean smart = SMART_POINTER.matcher(node.fieldCode("type")).find();
    boolean constant = isConstant(node);
    if (callback || marks.endsWith("&&")) {
      direct(item, "in", POINTER_TO_CALLBACK.matcher(node.fieldCode("declarator")).find());
    } else if (marks.isEmpty()) {
      boolean plain =
          type != null
              && (type.is("primitive_type", "sized_type_specifier", "enum_specifier")
                  || PLAIN.matcher(type.code()).find());
      direct(item, "in", !plain && (smart || !constant));
    } else if (marks.replace("[]", "*").length() == 1) {
      direct(item, constant ? "in" : "in,out", !constant);
    } else {
      // In `const char **`, only a `const` after the first star keeps the pointer from changing.
      Node outer = node.field("declarator");
      boolean fixed = outer != null && isConstant(outer);
      direct(item, fixed ? "in" : marks.endsWith("[]") ? "in,out" : "out", !fixed);
    }
    boolean pointer = callback || marks.contains("*") || smart;
    item.flag(
        "pointer",
        pointer && !item.is(Flag.UNNAMED) && !NULL.matcher(item.get(Property.DEFAULT)).matches());
  }

  private static boolean isConstant(Node node) {
    return node.children().stream()
        .anyMatch(child -> child.is("type_qualifier") && child.text().equals("const"));
  }

  private static Draft direct(Draft item, String direction, boolean guessed) {
    return item.set(Property.DIRECTION, direction).flag(Flag.DIRECTION_GUESSED, guessed);
  }
}
