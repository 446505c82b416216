package dev.docgen.comment;

import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything around a comment's lines of text.
 *
 * @param spaces the usual number of spaces after the leader
 * @param leader the usual indentation and leader, which new lines get
 * @param head the text before the first line: {@code /**}, or that and a space if it is inline
 * @param inline whether the first line follows the head on its line
 * @param tail the text after the last line
 */
public record Frame(
    Form form, String indent, int spaces, String leader, String head, boolean inline, String tail) {
  /** Returns the frame of a new comment. */
  public static Frame fresh(Form form, String indent, int spaces) {
    boolean inline = form.inline() || form.open().isEmpty();
    String gap = form.inline() && !form.leader().isEmpty() ? " ".repeat(spaces) : "";
    String close =
        form.inline() && form.isBlock() && form.leader().isEmpty()
            ? form.close()
            : "\n" + indent + form.close();
    return new Frame(
        form,
        indent,
        spaces,
        indent + form.leader(),
        form.open() + gap,
        inline,
        form.close().isEmpty() ? "" : close);
  }

  /** Returns this frame for a comment of one line: <code>/&#42;* text &#42;/</code>. */
  public Frame oneLine() {
    return form.isBlock() && !form.inline()
        ? new Frame(
            form, indent, spaces, leader, form.open() + " ", true, " " + form.close().strip())
        : this;
  }

  /** Returns this frame for a comment that was on one line and has grown. */
  public Frame opened() {
    if (!form.isBlock() || tail.contains("\n")) {
      return this;
    }
    if (!form.inline() && form.close().length() == 1) {
      // A plain string, as in Elixir's `@doc "text"`, grows into a heredoc.
      String quotes = form.close().repeat(2);
      return fresh(
          new Form(
              form.open() + quotes,
              form.leader(),
              form.close() + quotes,
              false,
              form.tight(),
              false),
          indent,
          spaces);
    }
    if (!form.inline()) {
      return fresh(form, indent, spaces);
    }
    // Only a triple-quoted string can hold a line break.
    String quote = form.close().length() == 1 ? form.close().repeat(3) : form.close();
    return new Frame(
        form,
        indent,
        spaces,
        leader,
        form.close().length() == 1 ? head.replace(form.open(), quote) : head,
        true,
        "\n" + indent + quote);
  }

  public Frame withTail(String newTail) {
    return new Frame(form, indent, spaces, leader, head, inline, newTail);
  }

  /** Returns this frame with the closer on a line of its own. */
  public Frame closedBelow() {
    if (!form.isBlock() || tail.contains("\n")) {
      return this;
    }
    return form.inline()
        ? new Frame(form, indent, spaces, leader, opened().head, inline, opened().tail)
        : new Frame(form, indent, spaces, leader, head, inline, "\n" + indent + form.close());
  }

  Text write(List<Line> lines) {
    boolean isNew = lines.stream().allMatch(line -> line.origin() < 0);
    Frame frame = isNew && lines.size() > 1 ? opened() : this;
    List<Text> parts = new ArrayList<>();
    parts.add(Text.of(frame.head));
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      String margin = margin(line);
      if (i > 0 || !frame.inline) {
        parts.add(Text.of("\n" + margin));
      } else if (frame.head.isEmpty()) {
        parts.add(Text.of(margin.stripLeading()));
      }
      parts.add(line.text());
    }
    parts.add(Text.of(frame.tail));
    return Text.join("", parts);
  }

  /** Returns all that stands before a line's text, unless it follows the head. */
  public String margin(Line line) {
    if (line.margin() != null) {
      return line.margin();
    }
    if (line.isBlank()) {
      return leader.stripTrailing();
    }
    boolean tight = !form.tight().isEmpty() && line.value().startsWith(form.tight());
    return leader.isBlank() || tight ? leader : leader + " ".repeat(spaces);
  }
}
