package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** XML elements, as C# has them: each one that starts a line is an entry up to its closing tag. */
public final class Xml implements Dialect {
  private static final Pattern OPEN = Pattern.compile("\\s*+<([A-Za-z]++)(?=[\\s/>]|$)");
  private static final Pattern ELEMENT = Pattern.compile("<([A-Za-z]++)[\\s/>]");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\b(name|cref)\\s*=\\s*[\"']@?([^\"']*)[\"']");

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    Blocks blocks = new Blocks();
    int i = 0;
    while (i < lines.size()) {
      Matcher open = OPEN.matcher(lines.get(i).value());
      if (open.lookingAt() && vocabulary.knows(open.group(1))) {
        int end = end(lines, i, open.group(1));
        Span tag = new Span(open.start(1), open.end(1));
        blocks.add(entry(List.copyOf(lines.subList(i, end)), tag, vocabulary));
        i = end;
      } else if (hidesEntry(lines.get(i).value(), 0, vocabulary)) {
        blocks.add(unreadable(List.of(lines.get(i++))));
      } else {
        blocks.addText(lines.get(i++));
      }
    }
    return blocks.toList();
  }

  /** Returns the index after the element's last line. One that is not closed takes the rest. */
  private static int end(List<Line> lines, int first, String tag) {
    boolean inside = false;
    for (int i = first; i < lines.size(); i++) {
      String line = lines.get(i).value();
      int bracket = inside ? -1 : line.indexOf('>');
      if (line.contains("</" + tag) || (bracket > 0 && line.charAt(bracket - 1) == '/')) {
        return i + 1;
      }
      inside |= bracket >= 0;
    }
    return lines.size();
  }

  private static Entry entry(List<Line> lines, Span tag, Vocabulary vocabulary) {
    String text = Blocks.join(lines);
    String name = tag.in(text);
    int content = text.indexOf('>') + 1;
    boolean empty = content > 1 && text.charAt(content - 2) == '/';
    int close = empty ? content : text.lastIndexOf("</" + name);
    // In a summary or an example, an element is text for the reader, unless it follows the close.
    int checked = vocabulary.role(name).isEmpty() ? close : content;
    if (content == 0 || close < content || hidesEntry(text, checked, vocabulary)) {
      return unreadable(lines);
    }
    Matcher attribute = ATTRIBUTE.matcher(text).region(tag.end(), content);
    Span value = attribute.find() ? new Span(attribute.start(2), attribute.end(2)) : null;
    String shape = vocabulary.shape(name);
    return new Entry(
        vocabulary.role(name),
        tag,
        value != null && shape.equals("name") ? List.of(value) : List.of(),
        shape.equals("type") ? value : null,
        new Span(content, close),
        lines);
  }

  private static boolean hidesEntry(String text, int from, Vocabulary vocabulary) {
    Matcher element = ELEMENT.matcher(text).region(from, text.length());
    while (element.find()) {
      if (!vocabulary.role(element.group(1)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static Entry unreadable(List<Line> lines) {
    Span all = new Span(0, Blocks.join(lines).length());
    return new Entry(Entry.UNREADABLE, new Span(0, 0), List.of(), null, all, lines);
  }

  @Override
  public boolean hangs(Entry entry) {
    return false;
  }
}
