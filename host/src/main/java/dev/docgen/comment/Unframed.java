package dev.docgen.comment;

import dev.docgen.text.Indent;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A comment's text taken apart into its frame and its lines. */
public record Unframed(Frame frame, List<Line> lines) {
  /**
   * Reads the comment at {@code span}, whose own line is indented by {@code indent}. Returns null
   * if it is in none of the forms, or is not closed.
   */
  public static @Nullable Unframed read(Source source, Span span, String indent, List<Form> forms) {
    String text = source.text(span);
    int prefix =
        text.length() > 1
                && "rRuU".indexOf(text.charAt(0)) >= 0
                && "\"'".indexOf(text.charAt(1)) >= 0
            ? 1
            : 0;
    Form form = formOf(text.substring(prefix), forms);
    if (form == null) {
      return null;
    }
    int start = prefix + (form.open().isEmpty() ? 0 : form.opener().length());
    String close = form.close().strip();
    if (form.isBlock() && (!text.endsWith(close) || text.length() - close.length() < start)) {
      return null;
    }
    int end = form.isBlock() ? text.length() - close.length() : text.length();
    if (form.isBlock() && form.inline() && hasUnescaped(text.substring(start, end), close)) {
      return null;
    }
    return new Cutter(text, span.start(), indent, form).cut(start, end);
  }

  /** Of line comments that open alike, as EmmyLua's and LDoc's do, the later lines decide. */
  private static @Nullable Form formOf(String text, List<Form> forms) {
    Form form = Form.find(forms, text);
    if (form == null || fits(form, text)) {
      return form;
    }
    Form other =
        Form.find(forms.stream().filter(one -> !one.isBlock() && fits(one, text)).toList(), text);
    return other == null ? form : other;
  }

  private static boolean fits(Form form, String text) {
    return form.isBlock() || text.lines().skip(1).allMatch(line -> form.continues(line.strip()));
  }

  /** Several strings side by side are one docstring to Python, but not one frame. */
  private static boolean hasUnescaped(String body, String quote) {
    return body.replace("\\\\", "").replace("\\" + quote.charAt(0), "").contains(quote);
  }

  private record Cutter(String text, int origin, String indent, Form form) {
    Unframed cut(int afterOpener, int beforeCloser) {
      int start = afterOpener;
      int end = beforeCloser;
      String mark = form.leader().strip();
      if (!mark.isEmpty() && !form.open().isEmpty()) {
        // Banners repeat the leader's character after the opener and before the closer.
        char repeated = mark.charAt(mark.length() - 1);
        while (start < end && text.charAt(start) == repeated) {
          start++;
        }
        int lastLine = text.lastIndexOf('\n') + 1;
        boolean ruled =
            form.lines()
                && lastLine > 0
                && text.substring(lastLine).strip().startsWith(mark.repeat(3));
        while ((form.isBlock() || ruled) && end > start && text.charAt(end - 1) == repeated) {
          end--;
        }
      }
      boolean closed = end < text.length();
      while (closed
          && end > start
          && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
        end--;
      }
      if (closed && end > start && text.charAt(end - 1) == '\n') {
        end--;
      }
      int firstEnd = lineEnd(start, end);
      boolean inline = form.open().isEmpty() || !text.substring(start, firstEnd).isBlank();
      String body = mark.isEmpty() ? bodyIndent(text.substring(firstEnd, end)) : indent;
      List<Line> lines = new ArrayList<>();
      int headEnd = firstEnd;
      if (form.open().isEmpty()) {
        headEnd = 0;
        Line first = line(0, firstEnd, body);
        lines.add(new Line(first.text(), indent + first.margin(), first.origin()));
      } else if (inline) {
        headEnd = Indent.end(text, start);
        lines.add(new Line(Text.of(text.substring(headEnd, firstEnd)), null, origin + headEnd));
      }
      for (int at = firstEnd; at < end; at = lineEnd(at + 1, end)) {
        lines.add(line(at + 1, lineEnd(at + 1, end), body));
      }
      Frame frame =
          new Frame(
              asWritten(lines),
              indent,
              spaces(lines),
              mark.isEmpty() ? body + form.leader() : usualLeader(lines),
              text.substring(0, headEnd),
              inline,
              text.substring(end));
      return new Unframed(frame, lines);
    }

    /** Some authors write {@code --- @param} where the form has no space. */
    private Form asWritten(List<Line> lines) {
      for (Line line : form.tight().isEmpty() ? List.<Line>of() : lines) {
        String margin = line.margin();
        if (margin != null && line.value().startsWith(form.tight())) {
          return margin.endsWith(" ")
              ? new Form(form.open(), form.leader(), form.close(), form.inline(), "", form.lines())
              : form;
        }
      }
      return form;
    }

    /**
     * Some authors indent the lines of a docstring less than its quotes. A stray line is no such
     * habit.
     */
    private String bodyIndent(String later) {
      List<String> indents = later.lines().filter(line -> !line.isBlank()).map(Indent::of).toList();
      String least = indents.stream().min(Comparator.comparingInt(String::length)).orElse(indent);
      boolean habit =
          least.length() < indent.length()
              && (indents.get(0).equals(least) || !indents.contains(indent));
      return habit ? least : indent;
    }

    private int lineEnd(int from, int limit) {
      int end = text.indexOf('\n', from);
      return end < 0 || end > limit ? limit : end;
    }

    private Line line(int start, int end, String body) {
      String raw = text.substring(start, end);
      String mark = form.leader().strip();
      int cut = Indent.of(raw).length();
      if (!mark.isEmpty() && raw.startsWith(mark, cut)) {
        cut += mark.length();
        // LDoc's later lines may have two dashes or three.
        cut +=
            form.open().equals(mark + mark.charAt(0))
                    && raw.startsWith(form.open(), cut - mark.length())
                ? 1
                : 0;
        cut += raw.startsWith(" ", cut) || raw.startsWith("\t", cut) ? 1 : 0;
      } else if (mark.isEmpty()) {
        cut = Math.min(cut, body.length());
      }
      cut = raw.substring(cut).isBlank() ? raw.length() : cut;
      return new Line(Text.of(raw.substring(cut)), raw.substring(0, cut), origin + start + cut);
    }

    private String usualLeader(List<Line> lines) {
      String usual = indent + form.leader();
      for (Line line : lines) {
        String margin = line.margin();
        if (margin != null && !margin.isBlank()) {
          return margin.stripTrailing();
        }
        usual = margin != null && !line.isBlank() && !form.leader().isEmpty() ? margin : usual;
      }
      return usual;
    }

    private int spaces(List<Line> lines) {
      boolean tight = false;
      for (Line line : lines) {
        String margin = line.margin();
        if (margin != null
            && !line.isBlank()
            && (form.tight().isEmpty() || !line.value().startsWith(form.tight()))) {
          if (margin.endsWith(" ") || margin.endsWith("\t")) {
            return 1;
          }
          tight = true;
        }
      }
      return tight ? 0 : 1;
    }
  }
}
