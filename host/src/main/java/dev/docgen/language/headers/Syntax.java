package dev.docgen.language.headers;

import dev.docgen.data.Records;
import dev.docgen.data.Table;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The table {@code headers} of a descriptor, compiled. Its patterns run on a {@link Level}, and may
 * use {@code %NAME%} for one of its {@code terms}.
 *
 * <ul>
 *   <li>{@code literals} are the comments and strings: see {@link Literal}.
 *   <li>{@code separators} start a statement, as a line end does.
 *   <li>{@code declarations} are tried in order at each statement: see {@link Shape}.
 *   <li>{@code parameter} has the groups {@code name}, {@code type}, {@code default}, {@code
 *       optional} and {@code variadic}.
 *   <li>{@code facts} is searched for in code. Its groups are {@code anonymous} (a function),
 *       {@code returns}, {@code yields} and {@code raises} (the type).
 *   <li>{@code flags} maps a declaration's flag to a pattern for its header up to the name's end.
 *   <li>{@code no_value} is there if a function returns its last statement, and matches those that
 *       are not meant as a result.
 *   <li>{@code values} maps a type to a pattern for its literals.
 * </ul>
 */
record Syntax(
    Language language,
    List<Literal> literals,
    String separators,
    List<Shape> shapes,
    Pattern parameter,
    Pattern facts,
    Map<String, Pattern> flags,
    @Nullable Pattern noValue,
    Map<String, Pattern> values) {
  private static final Map<Language, Syntax> COMPILED = new ConcurrentHashMap<>();
  private static final Pattern TERM = Pattern.compile("%([A-Z]+)%");
  private static final int ANGLE_DEPTH = 5;

  /**
   * One form of header. The groups of its pattern are {@code name}, {@code type}, {@code generics},
   * {@code parameters}, {@code throws}, {@code body}, {@code value}, {@code closure} (a body that
   * starts with its parameters) and {@code handlers} (those of a {@code try}).
   *
   * @param kind null for a block that declares nothing
   * @param within the places where it may stand, or none for any
   * @param opens the place that its inside is: {@code file}, {@code class}, {@code enum}, {@code
   *     code}, or {@code try} for code whose exceptions are caught
   */
  record Shape(@Nullable Kind kind, Pattern pattern, List<String> within, String opens) {}

  /** The descriptor's {@code headers}, before its {@code terms} are put into the patterns. */
  record Patterns(
      List<Literal> literals,
      String separators,
      Table terms,
      List<ShapePattern> declarations,
      String parameter,
      String facts,
      Table flags,
      String noValue,
      Table values) {}

  record ShapePattern(String kind, String pattern, List<String> in, String opens) {}

  static Syntax of(Language language) {
    return COMPILED.computeIfAbsent(language, Syntax::compile);
  }

  private static Syntax compile(Language language) {
    Patterns data =
        Records.read(Patterns.class, language.parsing().headers(), language.key() + ".headers");
    Table terms = data.terms.with("ANGLES", angles());
    List<Shape> shapes = new ArrayList<>();
    for (ShapePattern shape : data.declarations) {
      shapes.add(
          new Shape(
              Kind.named(shape.kind),
              pattern(shape.pattern, terms),
              shape.in,
              shape.opens.isEmpty() ? Enclosure.CODE : shape.opens));
    }
    return new Syntax(
        language,
        data.literals,
        data.separators,
        shapes,
        pattern(data.parameter, terms),
        pattern(data.facts, terms),
        patterns(data.flags, terms),
        data.noValue.isEmpty() ? null : pattern(data.noValue, terms),
        patterns(data.values, terms));
  }

  /** Angle brackets are also operators, so they are paired only where a pattern expects them. */
  private static String angles() {
    String inner = "";
    for (int depth = 0; depth < ANGLE_DEPTH; depth++) {
      inner = "|<(?:->|[^<>;=]" + inner + "){0,300}+>";
    }
    return inner.substring(1);
  }

  private static Map<String, Pattern> patterns(Table table, Table terms) {
    Map<String, Pattern> patterns = new HashMap<>();
    table.keys().forEach(key -> patterns.put(key, pattern(table.string(key), terms)));
    return patterns;
  }

  private static Pattern pattern(String text, Table terms) {
    return Pattern.compile(expand(text, terms));
  }

  private static String expand(String text, Table terms) {
    return TERM.matcher(text)
        .replaceAll(
            term ->
                Matcher.quoteReplacement("(?:" + expand(terms.string(term.group(1)), terms) + ")"));
  }

  /** Returns where a group matched, or null if it did not or the pattern lacks it. */
  static @Nullable Span group(Matcher match, String name) {
    return match.pattern().pattern().contains("(?<" + name + ">") && match.start(name) >= 0
        ? new Span(match.start(name), match.end(name))
        : null;
  }

  /** Returns the type of the literal that a level's text starts with, or the empty string. */
  String typeOf(String value) {
    for (Map.Entry<String, Pattern> type : values.entrySet()) {
      if (type.getValue().matcher(value).matches()) {
        return type.getKey();
      }
    }
    return "";
  }
}
