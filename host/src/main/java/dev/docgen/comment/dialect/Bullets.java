package dev.docgen.comment.dialect;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the items of a Markdown list that each start with the names that they describe. */
public final class Bullets {
  private static final Pattern MARKER = Pattern.compile("\\s*+(?:[-*+]|\\d++[.)])\\s++");
  private static final String QUOTED = "(?:\\*\\*|\\[)?`(?:mut |[&:])?([^`\\n]++)`(?:\\*\\*|])?";
  private static final Pattern NAME =
      Pattern.compile(
          QUOTED + "|(?:\\*\\*)?([\\w$]++[?!]?)(?:\\*\\*)?", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern JOINT = Pattern.compile(",? (?:and|&) |, ?| ?/ ?");
  private static final Pattern SEPARATOR =
      Pattern.compile("(?: ?\\([^()\\n]*+\\))?[ \\t]*+(?::|--?(?=\\s|$)|[–—])\\s*+");

  /** A name before its type or its default. */
  private static final Pattern TYPED =
      Pattern.compile("[\\w#!]++(?=: |::| ?=|\\.{3})", Pattern.UNICODE_CHARACTER_CLASS);

  private Bullets() {}

  /** Returns where the text of a list item starts, or -1 if the line starts none. */
  public static int textStart(Line line) {
    Matcher marker = MARKER.matcher(line.value());
    return marker.lookingAt() ? marker.end() : -1;
  }

  /** Returns the index after an item: what is indented past it, or goes on in its paragraph. */
  static int end(List<Line> lines, int first) {
    int end = first + 1;
    for (int i = end; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (line.isBlank()) {
        continue;
      }
      // One space more is a slip of the hand, and makes no nested list.
      boolean deeper = line.depth() > lines.get(first).depth() + 1;
      boolean lazy = i == end && textStart(line) < 0 && !line.value().matches("\\s*(#|```).*");
      if (!deeper && !lazy) {
        break;
      }
      end = i + 1;
    }
    return end;
  }

  /** Reads {@code `a`, `b` - text} from an offset. Without backticks a separator must follow. */
  static @Nullable Entry named(String role, List<Line> lines, int from) {
    String text = Blocks.join(lines);
    List<Span> names = new ArrayList<>();
    Matcher name = NAME.matcher(text);
    Matcher joint = JOINT.matcher(text);
    boolean quoted = false;
    int at = from;
    for (int next = from; name.region(next, text.length()).lookingAt(); next = joint.end()) {
      if (quoted && name.group(1) == null) {
        break;
      }
      quoted = name.group(1) != null;
      int group = quoted ? 1 : 2;
      Matcher typed = TYPED.matcher(text).region(name.start(group), name.end(group));
      names.add(new Span(name.start(group), typed.lookingAt() ? typed.end() : name.end(group)));
      at = name.end();
      if (!joint.region(at, text.length()).lookingAt()) {
        break;
      }
    }
    Matcher separator = SEPARATOR.matcher(text).region(at, text.length());
    boolean separated = separator.lookingAt();
    if (names.isEmpty() || (!quoted && !separated)) {
      return null;
    }
    Span description = new Span(separated ? separator.end() : Indent.end(text, at), text.length());
    return new Entry(role, new Span(from, from), names, null, description, List.copyOf(lines));
  }

  /** Returns an entry that is all description. */
  static Entry plain(String role, List<Line> lines) {
    String text = Blocks.join(lines);
    int start = Indent.end(text, 0);
    return new Entry(
        role,
        new Span(start, start),
        List.of(),
        null,
        new Span(start, text.length()),
        List.copyOf(lines));
  }
}
