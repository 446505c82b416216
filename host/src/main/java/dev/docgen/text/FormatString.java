package dev.docgen.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A processor's format string.
 *
 * <ul>
 *   <li><code>{{name}}</code> is a field.
 *   <li><code>{{#name}}...{{/name}}</code> shows if the field is set, <code>{{^name}}...{{/name}}
 *       </code> if it is not.
 *   <li><code>${1:text}</code> and {@code $1} are tab stops, which run in reading order.
 *   <li>A backslash takes the meaning from a dollar sign or a brace after it.
 * </ul>
 */
public final class FormatString {
  private static final Pattern TOKEN =
      Pattern.compile("\\{\\{([#^/]?)([\\w.-]+)}}|\\$\\{\\d+:?|\\$\\d+|\\\\[${}]|}");
  private static final int CACHED = 1000;
  private static final Map<String, FormatString> PARSED = new ConcurrentHashMap<>();

  private sealed interface Part {}

  private record Literal(String text) implements Part {}

  private record Field(String name) implements Part {}

  private record Section(String name, boolean wanted, List<Part> body) implements Part {}

  private record Stop(List<Part> body) implements Part {}

  private final String format;
  private final List<Part> parts;
  private int at;

  private FormatString(String format) {
    this.format = format;
    this.parts = parse(TOKEN.matcher(format), "");
  }

  /** Reads a format, and refuses one whose sections or stops do not close. */
  public static FormatString of(String format) {
    if (PARSED.size() > CACHED) {
      PARSED.clear();
    }
    return PARSED.computeIfAbsent(format, FormatString::new);
  }

  public Text fill(Predicate<String> isSet, Function<String, Text> fields) {
    return fill(parts, isSet, fields);
  }

  /** Fills a format with texts as they are; a field whose text is blank is not set. */
  public static Text fill(String format, Function<String, Text> fields) {
    return of(format).fill(name -> !fields.apply(name).isBlank(), fields);
  }

  private static Text fill(List<Part> parts, Predicate<String> has, Function<String, Text> text) {
    List<Text> texts = new ArrayList<>(parts.size());
    for (Part part : parts) {
      if (part instanceof Literal literal) {
        texts.add(Text.of(literal.text));
      } else if (part instanceof Field field) {
        texts.add(text.apply(field.name));
      } else if (part instanceof Stop stop) {
        texts.add(Text.stop(fill(stop.body, has, text).value()));
      } else if (part instanceof Section section && has.test(section.name) == section.wanted) {
        texts.add(fill(section.body, has, text));
      }
    }
    return Text.join("", texts);
  }

  private List<Part> parse(Matcher token, String closer) {
    List<Part> found = new ArrayList<>();
    while (token.find(at)) {
      found.add(new Literal(format.substring(at, token.start())));
      at = token.end();
      String text = token.group();
      String name = token.group(2);
      if (text.equals(closer)) {
        return found;
      } else if (name != null && token.group(1).isEmpty()) {
        found.add(new Field(name));
      } else if (name != null && !token.group(1).equals("/")) {
        found.add(new Section(name, token.group(1).equals("#"), parse(token, "{{/" + name + "}}")));
      } else if (name != null) {
        throw new Refusal("the format \"" + format + "\" has " + text + " without its opening");
      } else if (text.startsWith("$")) {
        found.add(new Stop(text.startsWith("${") ? parse(token, "}") : List.of()));
      } else {
        found.add(new Literal(text.substring(text.length() - 1)));
      }
    }
    if (!closer.isEmpty()) {
      throw new Refusal("the format \"" + format + "\" lacks a closing " + closer);
    }
    found.add(new Literal(format.substring(at)));
    return found;
  }
}
