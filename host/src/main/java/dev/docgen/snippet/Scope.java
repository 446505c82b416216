package dev.docgen.snippet;

import dev.docgen.language.Outline;
import dev.docgen.syntax.Node;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a function or a class, where a snippet takes lines of its own.
 *
 * @param open where the header ends
 * @param close where the closing brace or {@code end} starts, or -1
 * @param outer the indentation of the header
 * @param indent the indentation of what is inside
 */
public record Scope(Outline outline, int open, int close, String outer, String indent) {
  /** Returns the scope of a node, which holds {@code items}. */
  public static Scope of(
      SnippetTemplate template, Outline outline, Node owner, int open, List<Node> items) {
    Source source = outline.source();
    Node last = owner;
    while (last.start() < open && !last.tokens().isEmpty()) {
      last = last.tokens().get(last.tokens().size() - 1);
    }
    int close = last.is("}", "end") ? last.start() : -1;
    String outer = source.indentAt(owner.start());
    for (Node item : items) {
      String indent = source.indentAt(item.start());
      if (source.startsLine(item.start()) && indent.length() > outer.length()) {
        return new Scope(outline, open, close, outer, indent);
      }
    }
    String step = template.data().string("step", usualStep(outline));
    return new Scope(outline, open, close, outer, outer + step);
  }

  /** Returns one step of indentation as the file has it, or else as the language does. */
  private static String usualStep(Outline outline) {
    Source source = outline.source();
    for (int row = 1; row < source.rows(); row++) {
      Span line = source.line(row);
      String indent = source.indentAt(line.start());
      // One space is the margin of a block comment, or of an access label.
      if (!indent.isEmpty() && !indent.equals(" ") && indent.length() < line.length()) {
        return indent.startsWith("\t") ? "\t" : indent;
      }
    }
    return " ".repeat(outline.language().descriptor().indent());
  }

  /** Returns the node at the cursor. From a line's indentation, that is the first of the line. */
  public static @Nullable Node nodeAt(Outline outline, int cursor) {
    Source source = outline.source();
    Span line = source.lineAt(cursor);
    int first = source.skipBlanks(line.start());
    int at = first == line.end() ? cursor : Math.max(first, Math.min(cursor, line.end() - 1));
    Node root = outline.root();
    return root == null ? null : root.covering(new Span(at, at + 1));
  }

  /**
   * Returns the edit that puts a body on the cursor's line if that is blank, else after an offset.
   */
  public Edit insert(int cursor, int after, Text body) {
    Span line = outline.source().lineAt(cursor);
    boolean blank = cursor >= after && outline.source().text(line).isBlank();
    return blank ? new Edit(line, indented(body)) : insertAfter(after, body);
  }

  /**
   * Returns the edit that puts a body after an offset. Code that follows on that line moves down.
   */
  public Edit insertAfter(int offset, Text body) {
    Source source = outline.source();
    int end = source.lineAt(offset).end();
    int next = source.skipBlanks(offset);
    Span comment = next < end ? outline.commentAt(next) : null;
    Text text = indented(body).prefixed("\n");
    if (next == end || (comment != null && source.skipBlanks(comment.end()) == end)) {
      return Edit.insert(end, text);
    }
    if (close < next || close >= end) {
      return new Edit(new Span(offset, next), text.plus("\n" + indent));
    }
    String rest = source.text(new Span(next, close)).strip();
    return new Edit(
        new Span(offset, close),
        text.plus((rest.isEmpty() ? "" : "\n" + indent + rest) + "\n" + outer));
  }

  /**
   * Indents a body for this scope. A line that starts with a backspace is as deep as the header.
   */
  public Text indented(Text body) {
    String step =
        indent.length() > outer.length() ? indent.substring(outer.length()) : usualStep(outline);
    List<Text> lines = body.lines();
    lines.replaceAll(
        line -> {
          if (line.value().startsWith("\b")) {
            return line.replace(new Span(0, 1), Text.of(outer));
          }
          int tabs = line.length() - line.value().replaceFirst("^\t+", "").length();
          Text margin = Text.of(indent + step.repeat(tabs));
          return line.isBlank() ? line : line.replace(new Span(0, tabs), margin);
        });
    return Text.join("\n", lines);
  }
}
