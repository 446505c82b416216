package dev.docgen.languages.c;

import dev.docgen.data.Bundle;
import dev.docgen.syntax.Node;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A data member of a C++ class that is not static.
 *
 * @param type its type, with qualifiers and without the marks of the declarator
 * @param declarator those marks, with {@code %s} for the name, such as {@code *%s} or {@code %s[4]}
 */
record CppField(String name, String type, String declarator, boolean isBitField) {
  private static final Pattern SCALAR =
      Pattern.compile(
          "(?:(?:const|volatile|signed|unsigned|long|short) )*(?:std::)?(?:bool|char|int|long|short|signed|unsigned|float|double|u?int\\w+_t|s?size_t|ptrdiff_t)(?: const)?");
  private static final Pattern TEXT = Pattern.compile("(const )?(std::)?string(_view)?( const)?");
  private static final Pattern MOVE_ONLY =
      Pattern.compile(
          "\\b(unique_ptr|unique_lock|future|promise|packaged_task)\\s*<|\\bstd::(j?thread|[io]?(f|string)stream)$");
  private static final Pattern PINNED =
      Pattern.compile("\\bstd::(\\w*mutex|condition_variable\\w*|atomic\\w*|once_flag)\\b");
  private static final Pattern SMART_POINTER =
      Pattern.compile("(const )?(std::)?(unique|shared)_ptr\\s*<.*");
  private static final Pattern CONTAINER =
      Pattern.compile(
          "(const )?std::(vector|array|deque|list|queue|stack|span|(unordered_)?(multi)?(map|set))\\s*<.*>");

  static List<CppField> of(Node body) {
    List<CppField> fields = new ArrayList<>();
    for (Node member : body.children()) {
      Node type = member.is("field_declaration") ? member.field("type") : null;
      Node storage = member.child("storage_class_specifier");
      if (type == null || (storage != null && storage.text().equals("static"))) {
        continue;
      }
      boolean constant =
          member.children().stream()
              .anyMatch(child -> child.is("type_qualifier") && child.text().equals("const"));
      for (Node declarator : member.children()) {
        Node name = nameOf(declarator);
        if (name != null) {
          // A type that is defined in place may have no name of its own.
          String written =
              type.field("body") == null ? type.code() : "decltype(" + name.text() + ")";
          String marks =
              declarator.source().text(new Span(declarator.start(), name.start()))
                  + "%s"
                  + declarator.source().text(new Span(name.end(), declarator.end()));
          Node next = declarator.next();
          boolean bits = next != null && next.is("bitfield_clause");
          fields.add(new CppField(name.text(), (constant ? "const " : "") + written, marks, bits));
        }
      }
    }
    return fields;
  }

  /** Returns the name in a declarator, unless it is a function's. */
  private static @Nullable Node nameOf(Node declarator) {
    boolean isFunction = false;
    Node at = declarator;
    while (at != null && at.type().endsWith("_declarator")) {
      isFunction =
          at.is("function_declarator") || (isFunction && at.is("parenthesized_declarator"));
      Node inner = at.field("declarator");
      at = inner != null ? inner : at.firstChild();
    }
    return at != null && at.is("field_identifier") && !isFunction ? at : null;
  }

  boolean isArray() {
    return declarator.contains("%s[");
  }

  private boolean isValue() {
    return declarator.equals("%s") || declarator.startsWith("%s[");
  }

  /** Whether it can be neither copied nor moved, as a mutex. */
  boolean isPinned() {
    return isValue() && PINNED.matcher(type).lookingAt();
  }

  boolean isCopyable() {
    return !isPinned()
        && !declarator.startsWith("&&")
        && !(isValue() && MOVE_ONLY.matcher(type).find());
  }

  boolean isAssignable() {
    boolean constant =
        isValue() ? type.startsWith("const ") : declarator.matches(".*const\\s+%s.*");
    return !constant && !declarator.contains("&") && !isPinned();
  }

  /** Returns its name without the prefix or suffix that marks a member. */
  String bareName() {
    String bare = name.replaceFirst("^m?_(?=\\p{L})|_$", "");
    boolean reserved =
        Bundle.table("languages/cpp/snippets.json").strings("keywords").contains(bare);
    return bare.isEmpty() || reserved ? name : bare;
  }

  /** Declares a constructor's parameter for it. */
  String parameter(String parameter) {
    String bare = type.replaceFirst("^const ", "");
    if (!isValue()) {
      String declared = declarator.replace("%s", parameter);
      return declared.matches("[*&]+ .*") ? type + declared : type + " " + declared;
    }
    boolean byValue = SCALAR.matcher(type).matches() || !isCopyable();
    return byValue ? bare + " " + parameter : "const " + bare + "& " + parameter;
  }

  /** Returns the expression that initialises it from that parameter. */
  String argument(String parameter) {
    return isCopyable() ? parameter : "std::move(" + parameter + ")";
  }

  /** Returns what to put on a stream for it. For a type that may lack {@code <<}, it is a stop. */
  Text printed(String owner) {
    String access = owner + "." + name;
    boolean direct = declarator.matches("&*\\s*%s");
    if (declarator.matches("\\*[\\s*]*(const\\s+)?%s")
        || (direct && (SCALAR.matcher(type).matches() || TEXT.matcher(type).matches()))) {
      return Text.of(access);
    } else if (direct && SMART_POINTER.matcher(type).matches()) {
      return Text.of(access + ".get()");
    } else if (direct && CONTAINER.matcher(type).matches()) {
      return Text.of(access + ".size() << \" items\"");
    }
    return Text.stop("\"...\"");
  }
}
