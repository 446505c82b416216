package dev.docgen.upkeep;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.dialect.Samples;
import dev.docgen.style.Markup;
import dev.docgen.style.Style;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A comment as one text in which code samples are blanked out, and the way back to its lines. */
public final class Wording {
  /** Stands for each character of code. */
  public static final char HIDDEN = '\uE011';

  private static final Pattern EXAMPLE = Pattern.compile("(?i)examples?|usage|examplesIf");

  /** A span of code. Its text is in the one group that takes part. */
  static final Pattern CODE =
      Pattern.compile(
          "``([^`\\n]{1,200}+)``|`([^`\\n]{1,200}+)`|\\{@(?:code|literal) ((?:[^{}\\n]|\\{[^{}\\n]{0,80}+}){1,200}+)}|<(?:code|c|tt|var)>([^<\\n]{1,200}+)</\\w++>"
              + "|(?<!\\w)(?:\\\\code|C)\\{([^{}\\n]{1,200}+)}|(?<![\\w+])\\+(\\w++)\\+(?![\\w+])|(?<!\\w)[@\\\\]c (\\w++)");

  /** A stretch of one line. */
  public record Spot(Line line, Span span) {
    public Span inSource() {
      return span.shift(line.origin());
    }
  }

  private final List<Line> lines;
  private final Source text;

  public Wording(DocComment comment, Style style) {
    this.lines = comment.lines();
    BitSet samples = Samples.inside(lines);
    samples.or(Samples.doctests(lines));
    if (Markup.of(style).terms()) {
      samples.or(Samples.literalBlocks(lines));
    }
    int row = 0;
    boolean indentedCode = Markup.of(style).commonmark();
    for (Block block : comment.blocks()) {
      int size = block.lines().size();
      if (block instanceof Entry entry
          && EXAMPLE.matcher(entry.tagText()).matches()
          && !entry.text().value().contains("</")) {
        samples.set(row + 1, row + size);
      } else if (indentedCode
          && block instanceof Block.Prose
          && block.lines().get(0).depth() >= 4) {
        samples.set(row, row + size);
      }
      row += size;
    }
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      String value = lines.get(i).value();
      all.append(samples.get(i) ? hidden(value) : value).append('\n');
    }
    this.text = new Source(all.toString());
  }

  private static String hidden(String code) {
    return String.valueOf(HIDDEN).repeat(code.length());
  }

  public String text() {
    return text.text();
  }

  /** Returns the text with the contents of its spans of code blanked out too. */
  public String withoutCode() {
    StringBuilder plain = new StringBuilder(text());
    for (Matcher code = CODE.matcher(text()); code.find(); ) {
      Span inside = inside(code);
      plain.replace(inside.start(), inside.end(), hidden(inside.in(text())));
    }
    return plain.toString();
  }

  /** Returns the last group of a match that takes part, or else the whole match. */
  public static Span inside(MatchResult match) {
    int group = match.groupCount();
    while (match.start(group) < 0) {
      group--;
    }
    return new Span(match.start(group), match.end(group));
  }

  /** Returns where a span of the text stands, as far as it does on its first line. */
  public Spot spot(Span span) {
    int row = Math.min(text.row(span.start()), lines.size() - 1);
    Span line = text.line(row);
    return new Spot(
        lines.get(row),
        new Span(Math.min(span.start(), line.end()), Math.min(span.end(), line.end()))
            .shift(-line.start()));
  }
}
