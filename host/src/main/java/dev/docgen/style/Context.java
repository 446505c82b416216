package dev.docgen.style;

import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.platform.Git;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;

/** What a new comment can draw on beyond its declaration: the file, the clock, git and Lua. */
public final class Context {
  private final String path;
  private final Source source;
  private final BiFunction<String, Table, Table> editor;
  private final Map<List<Object>, List<String>> answered = new HashMap<>();

  /** {@code editor} answers questions. Declarations' spans count in {@code source}. */
  public Context(String path, Source source, BiFunction<String, Table, Table> editor) {
    this.path = path;
    this.source = source;
    this.editor = editor;
  }

  /** Returns the context of no file, in which Lua functions give nothing. */
  static Context detached() {
    return new Context("", new Source(""), (question, arguments) -> Table.EMPTY);
  }

  /** Returns a variable as the user set it in a style, else as it is now, else the empty string. */
  public String variable(Style style, String name) {
    String set =
        style
            .writing()
            .variables()
            .getOrDefault(name, style.field(name) instanceof String text ? text : "");
    if (!set.isEmpty()) {
      return set;
    }
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return switch (name) {
      case "file" -> file;
      case "stem" -> file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file;
      case "author" -> Git.userName(path);
      case "year" -> now("uuuu");
      case "date" -> now("uuuu-MM-dd");
      case "datetime" -> now("uuuu-MM-dd'T'HH:mm:ssZ");
      default -> "";
    };
  }

  private static String now(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)
        .format(ZonedDateTime.now(java.time.ZoneId.systemDefault()));
  }

  /** Whether a declaration has a comment that says something. */
  boolean isDocumented(Declaration declaration) {
    Span existing = declaration.site().existing();
    return existing != null
        && source.span().contains(existing)
        && source.text(existing).chars().anyMatch(Character::isLetterOrDigit);
  }

  /**
   * Runs a processor that is a Lua function. An update renders a comment many times, and the
   * function may prompt, so it is asked each thing once.
   */
  List<String> call(Table function, String slot, Fields fields) {
    Declaration declaration = fields.declaration();
    Map<String, Object> info = new HashMap<>(Map.of("slot", slot, "style", fields.style().key()));
    if (fields.item() != null) {
      info.put("item", fields.item().toMap());
    }
    List<Item> items = declaration.list(fields.style().processor(slot).each());
    return answered.computeIfAbsent(
        List.of(info, declaration.span(), items),
        key ->
            editor
                .apply("processor", function.with("ctx", describe(declaration)).with("info", info))
                .strings("lines"));
  }

  private Map<String, Object> describe(Declaration declaration) {
    Map<String, Object> ctx = declaration.toMap();
    declaration
        .captures()
        .forEach(
            (name, span) -> {
              if (source.span().contains(span)) {
                ctx.putIfAbsent(name, source.text(span));
              }
            });
    return ctx;
  }
}
