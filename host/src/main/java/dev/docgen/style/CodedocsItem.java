package dev.docgen.style;

import dev.docgen.data.Table;
import dev.docgen.text.FormatString;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Translates codedocs.nvim's options for the items of a section into a format string. What they
 * leave open is read off the style's own format, so that they work for every style.
 */
final class CodedocsItem {
  private static final List<String> SHAPES =
      List.of("inline", "type_first", "name_kw", "type_kw", "name_wrapper", "type_wrapper");
  private static final String NAME = "\uE000";
  private static final String TYPE = "\uE001";
  private static final String DESCRIPTION = "\uE002";
  private static final Pattern KEYWORD = Pattern.compile("^\t?([@\\\\:]\\w+:?|[-*](?= ))");

  private final Table options;

  /** An item as the style writes it, with the three marks for its parts. */
  private final String sample;

  private CodedocsItem(Table options, String sample) {
    this.options = options;
    this.sample = sample;
  }

  /** Returns the new format, or null if the options leave it as it is. */
  static @Nullable List<String> format(Table options, Table processor, Table style) {
    List<String> usual = processor.strings("format");
    if (processor.table("format").has(Processor.LUA) || usual.isEmpty()) {
      return null;
    }
    Map<String, String> marks =
        Map.of(
            "name", NAME, "type", TYPE, "description", DESCRIPTION, "sigil", style.string("sigil"));
    String sample =
        FormatString.fill(String.join("\n", usual), name -> Text.of(marks.getOrDefault(name, "")))
            .value();
    boolean gainsType = options.flag("include_type", false) && !sample.contains(TYPE);
    List<String> lines = usual;
    if (options.has("template")) {
      lines = fromTemplate(options.list("template"));
    } else if (gainsType || SHAPES.stream().anyMatch(options::has)) {
      lines = new CodedocsItem(options, sample).lines();
    } else if (!options.has("indent")) {
      return null;
    }
    boolean indent = options.flag("indent", sample.startsWith("\t"));
    boolean indented = !lines.isEmpty() && lines.get(0).startsWith("\t");
    return indent == indented
        ? lines
        : lines.stream().map(line -> indent ? "\t" + line : line.replaceFirst("^\t", "")).toList();
  }

  /** A line is a string or a list of words; a word that shows the type goes when there is none. */
  private static List<String> fromTemplate(List<?> template) {
    List<String> lines = new ArrayList<>();
    for (Object line : template) {
      StringBuilder format = new StringBuilder();
      for (Object given : line instanceof List<?> words ? words : List.of(line)) {
        String word = (format.isEmpty() ? "" : " ") + given;
        boolean optional = line instanceof List && word.contains("%item_type");
        format.append(optional ? ifTyped(word) : word);
      }
      lines.add(
          format.toString().replace("%item_name", "{{name}}").replace("%item_type", "{{type}}"));
    }
    if (!lines.isEmpty() && lines.stream().noneMatch(line -> line.contains("{{description}}"))) {
      lines.set(0, lines.get(0).stripTrailing() + " {{description}}");
    }
    return lines;
  }

  private List<String> lines() {
    List<String> usual = sample.lines().toList();
    String typeLine = usual.stream().filter(line -> line.contains(TYPE)).findFirst().orElse("");
    boolean ownLine = !typeLine.isEmpty() && !typeLine.equals(usual.get(0));
    boolean named = sample.contains(NAME);
    // Without a name, codedocs.nvim's keyword for a result is its type's.
    String keyword =
        options.string(
            named || ownLine || options.has("name_kw") ? "name_kw" : "type_kw",
            keyword(usual.get(0)));
    String typeKeyword =
        named || ownLine || options.has("name_kw")
            ? options.string("type_kw", ownLine ? keyword(typeLine) : "")
            : "";
    String name = named ? wrapped("name_wrapper", NAME, "{{stars}}{{name}}") : "";
    String type = wrapped("type_wrapper", TYPE, "{{type}}");
    boolean typeFirst =
        options.flag(
            "type_first",
            named && sample.contains(TYPE) && sample.indexOf(TYPE) < sample.indexOf(NAME));
    List<String> lines = new ArrayList<>();
    if (options.flag("inline", !ownLine)) {
      String between = sample.contains(NAME + " : " + TYPE) ? " : " : " ";
      String typed = words(ownLine && !options.has("type_kw") ? "" : typeKeyword, type);
      String parts =
          !named
              ? ifTyped(typed + separator(type))
              : (typeFirst ? ifTyped(typed + between) + name : name + ifTyped(between + typed))
                  + separator(typeFirst || type.isEmpty() ? name : type);
      lines.addAll((words(keyword, parts) + "{{description}}").lines().toList());
    } else {
      String head = words(keyword, name);
      lines.addAll(
          (head + (head.isEmpty() ? "" : separator(head)) + "{{description}}").lines().toList());
      String again =
          ownLine && typeLine.contains(NAME) ? name + separator(name).stripTrailing() : "";
      lines.add(typeFirst ? 0 : lines.size(), ifTyped(words(words(typeKeyword, again), type)));
    }
    return lines;
  }

  private static String keyword(String line) {
    Matcher found = KEYWORD.matcher(line);
    return found.find() ? found.group(1) : "";
  }

  /** Returns a field between the user's wrappers, else those in the sample, less a last colon. */
  private String wrapped(String option, String mark, String field) {
    List<String> wrapper = options.strings(option);
    if (wrapper.size() == 2) {
      return literal(wrapper.get(0)) + field + literal(withoutColon(wrapper.get(1)));
    }
    Matcher word = Pattern.compile("(\\S*)" + mark + "(\\S*)").matcher(sample);
    return word.find()
        ? literal(word.group(1)) + field + literal(withoutColon(word.group(2)))
        : "(" + field + ")";
  }

  /** Returns what stands between the last part and the description. */
  private String separator(String last) {
    boolean colon =
        Stream.of("name_wrapper", "type_wrapper")
            .anyMatch(option -> String.join("", options.strings(option)).endsWith(":"));
    String before = sample.substring(0, Math.max(0, sample.indexOf(DESCRIPTION)));
    String usual =
        Stream.of("\n\t", " - ", " # ", ": ").filter(before::endsWith).findFirst().orElse(" ");
    if (last.endsWith(":")) {
      return usual.equals(": ") ? " " : usual;
    }
    return colon && !usual.equals(": ") ? ":" + usual : usual;
  }

  private static String withoutColon(String text) {
    return text.endsWith(":") ? text.substring(0, text.length() - 1) : text;
  }

  private static String literal(String text) {
    return text.replace("$", "\\$");
  }

  private static String words(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + " " + second;
  }

  private static String ifTyped(String format) {
    return "{{#type}}" + format + "{{/type}}";
  }
}
