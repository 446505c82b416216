package dev.docgen.document;

import dev.docgen.data.Table;
import dev.docgen.language.Descriptor;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Utf8;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code inside another language. Neovim's injection ranges come first; Neovim has them
 * only where it has both parsers, so script blocks and code fences are also found here.
 */
final class Embedded {
  private static final Pattern TAG =
      Pattern.compile(
          "<!--|<script(?=[\\s>])((?:[^>\"']++|\"[^\"]*+\"|'[^']*+')*+)>",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern SCRIPT_END = Pattern.compile("</script", Pattern.CASE_INSENSITIVE);
  private static final Pattern DIALECT =
      Pattern.compile("(?<![\\w-])(?:lang|type)\\s*=\\s*[\"']?(?:\\w+/(?:x-)?)?([\\w+-]+)");
  private static final Pattern FENCE =
      Pattern.compile("[ \\t>]*+(?:(?:[-*+]|\\d+[.)]) +)?(`{3,}+|~{3,}+)\\s*[{.]*([\\w+#-]*)[^`]*");
  private static final Pattern QUOTE = Pattern.compile("[ \\t>]*> ?");

  private final Document document;
  private final Source source;
  private final List<Region> regions = new ArrayList<>();

  private Embedded(Document document) {
    this.document = document;
    this.source = document.source();
  }

  static List<Region> regions(Document document, @Nullable Language container) {
    Embedded found = new Embedded(document);
    found.injections();
    String embeds = container == null ? "" : container.parsing().embeds();
    if (container != null && embeds.equals("scripts")) {
      found.scripts(container.parsing().scriptTypes());
    } else if (embeds.equals("fences")) {
      found.fences();
    }
    found.regions.sort(Comparator.comparingInt(region -> region.span().start()));
    return found.regions;
  }

  private void injections() {
    for (Table range : document.editor().ask("injections", Table.EMPTY).tables("regions")) {
      int start = offset(range.integer("start_row", 0), range.integer("start_col", 0));
      int end = offset(range.integer("end_row", 0), range.integer("end_col", 0));
      // Event handlers and template expressions are injected too, but hold no declarations.
      if (source.row(end) > source.row(start)) {
        add(range.string("language"), new Span(start, end));
      }
    }
  }

  private int offset(int row, int bytes) {
    if (row >= source.rows()) {
      return source.text().length();
    }
    return source.line(row).start() + Utf8.offset(source.text(source.line(row)), bytes);
  }

  private void scripts(Map<String, String> types) {
    String text = source.text();
    Matcher tag = TAG.matcher(text);
    Matcher close = SCRIPT_END.matcher(text);
    for (int at = 0; at >= 0 && tag.find(at); ) {
      if (tag.group(1) == null) {
        at = text.indexOf("-->", tag.end());
      } else if (tag.group(1).endsWith("/")) {
        at = tag.end();
      } else {
        at = close.find(tag.end()) ? close.start() : text.length();
        Matcher dialect = DIALECT.matcher(tag.group(1));
        String name = dialect.find() ? dialect.group(1) : "";
        add(types.getOrDefault(name, name), new Span(tag.end(), at));
      }
    }
  }

  private void fences() {
    for (int row = 0; row + 1 < source.rows(); row++) {
      Matcher open = FENCE.matcher(source.text(source.line(row)));
      if (open.matches()) {
        int start = source.line(++row).start();
        while (row < source.rows() && !closes(source.text(source.line(row)), open.group(1))) {
          row++;
        }
        add(
            open.group(2),
            new Span(
                start, row < source.rows() ? source.line(row).start() : source.text().length()));
      }
    }
  }

  private static boolean closes(String line, String fence) {
    Matcher close = FENCE.matcher(line);
    return close.matches()
        && close.group(1).startsWith(fence)
        && line.strip().endsWith(close.group(1));
  }

  private void add(String name, Span span) {
    String lower = name.toLowerCase(Locale.ROOT);
    Language language = Filetypes.language(lower, document.settings());
    language =
        language != null ? language : Languages.listing(Descriptor.Recognition::extensions, lower);
    if (language == null
        || language.isContainer()
        || !Readers.obstacle(language, document.editor()).isEmpty()
        || regions.stream().anyMatch(known -> known.span().intersects(span))) {
      return;
    }
    Matcher quote = QUOTE.matcher(source.text(source.lineAt(span.start())));
    // The line that closes the region is no part of it.
    int end =
        source.lineAt(span.end()).start() > span.start()
                && source
                    .text(new Span(source.lineAt(span.end()).start(), span.end()))
                    .matches("[ \\t>]*")
            ? source.lineAt(span.end()).start() - 1
            : span.end();
    regions.add(
        new Region(
            language, new Span(span.start(), end), quote.lookingAt() ? quote.group() : "", true));
  }
}
