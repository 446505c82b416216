package dev.docgen.config;

import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.text.FormatString;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks a project file against {@code data/docgen.schema.json}, in the words of {@code
 * lua/docgen/config/schema.lua}. It knows the keywords that this schema uses; see the comment
 * there.
 */
final class Schema {
  private static final Table ROOT = Bundle.table("docgen.schema.json");
  private static final int LISTED = 12;

  private final String origin;
  private final Keys keys;

  Schema(String origin, Keys keys) {
    this.origin = origin;
    this.keys = keys;
  }

  void check(Table options) {
    check(options.toMap(), ROOT, "", "");
  }

  private void check(@Nullable Object value, Table given, String path, String language) {
    Table rule =
        given.has("$ref")
            ? ROOT.table("definitions").table(given.string("$ref").replace("#/definitions/", ""))
            : given;

    if (value == null || !fits(value, rule)) {
      String hint =
          value instanceof String word
              ? hint(
                  word, rule.strings("enum").stream().filter(one -> !one.equals("null")).toList())
              : "";
      throw refusal(path, "expected " + expected(rule) + ", got " + shown(value) + hint);
    }
    if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        check(list.get(i), rule.table("items"), path + "[" + (i + 1) + "]", language);
      }
    } else if (value instanceof Map) {
      checkMap(Table.of(value), rule, path, language);
    } else if (value instanceof String text && rule.has("x-pattern")) {
      UserPattern.compile(text, origin + ": " + path);
    } else if (value instanceof String text && rule.has("x-format-string")) {
      checkFormat(text, path);
    } else if (value instanceof String name && rule.has("x-names")) {
      String sort = rule.string("x-names");
      checkName(name, sort, sort.equals("style") ? keys.styles(language) : keys.languages(), path);
    }
  }

  private void checkFormat(String format, String path) {
    try {
      FormatString.of(format);
    } catch (Refusal e) {
      throw new Refusal(origin + ": " + path + ": " + e.getMessage(), e);
    }
  }

  private void checkMap(Table map, Table rule, String path, String language) {
    String names = rule.string("x-keys");
    Table properties = rule.table("properties");
    for (String key : map.keys()) {
      String inner = path.isEmpty() ? key : path + "." + key;
      if (names.equals("language")) {
        checkName(key, names, keys.languages(), inner);
      } else if (names.equals("style") && !key.equals("*")) {
        checkName(key, names, keys.styles(language), inner);
      }
      if (rule.table("x-user-properties").has(key)) {
        throw refusal(inner, "a project file cannot set this; move it to setup()");
      }
      if (!properties.has(key) && !rule.flag("additionalProperties", true)) {
        throw unknown(inner, "option", key, properties.keys());
      }
      check(
          map.get(key),
          properties.has(key) ? properties.table(key) : rule.table("additionalProperties"),
          inner,
          names.equals("language") ? key : language);
    }
    List<String> needed =
        rule.tables("anyOf").stream().flatMap(one -> one.strings("required").stream()).toList();
    if (!needed.isEmpty() && needed.stream().noneMatch(map::has)) {
      throw refusal(path, "expected one of the keys " + String.join(", ", needed));
    }
  }

  private void checkName(String name, String sort, Set<String> known, String path) {
    if (!known.contains(Keys.lower(name))) {
      throw unknown(path, sort, name, known);
    }
  }

  private static boolean fits(Object value, Table rule) {
    if (rule.has("enum")) {
      return rule.list("enum").contains(value);
    }
    List<String> types = rule.strings("type");
    if (value instanceof String text) {
      return types.contains("string")
          && text.codePointCount(0, text.length()) <= rule.integer("maxLength", text.length());
    } else if (value instanceof Long number) {
      return types.contains("integer")
          && number >= rule.integer("minimum", 0)
          && number <= rule.integer("maximum", Integer.MAX_VALUE);
    } else if (value instanceof List<?> list) {
      return types.contains("array")
          && list.size() >= rule.integer("minItems", 0)
          && list.size() <= rule.integer("maxItems", list.size());
    }
    return (value instanceof Boolean && types.contains("boolean"))
        || (value instanceof Map && types.contains("object"));
  }

  private static String expected(Table rule) {
    List<String> choices = new ArrayList<>();
    rule.list("enum").forEach(choice -> choices.add(shown(choice)));
    for (String type : rule.strings("type")) {
      choices.add(
          switch (type) {
            case "integer" -> "integer" + bounds(rule, "minimum", "maximum", "");
            case "array" -> "list" + bounds(rule, "minItems", "maxItems", " items");
            case "string" -> "string" + bounds(rule, "minLength", "maxLength", " characters");
            default -> type;
          });
    }
    choices.remove("null");
    return String.join(" or ", choices);
  }

  private static String bounds(Table rule, String least, String most, String unit) {
    return rule.has(most)
        ? " (" + rule.integer(least, 0) + " to " + rule.integer(most, 0) + unit + ")"
        : "";
  }

  private static String shown(@Nullable Object value) {
    if (value instanceof String text) {
      return text.length() > 40 ? "a long string" : '"' + text + '"';
    }
    return value instanceof Map ? "object" : value instanceof List ? "list" : String.valueOf(value);
  }

  private Refusal unknown(String path, String sort, String name, Collection<String> known) {
    String all = known.size() <= LISTED ? "; expected one of " + String.join(", ", known) : "";
    return refusal(path, "unknown " + sort + " " + shown(name) + all + hint(name, known));
  }

  private static String hint(String word, Collection<String> known) {
    return known.isEmpty() ? "" : "; did you mean \"" + Spelling.nearest(word, known) + "\"?";
  }

  private Refusal refusal(String path, String fault) {
    return new Refusal(origin + ": " + path + ": " + fault);
  }
}
