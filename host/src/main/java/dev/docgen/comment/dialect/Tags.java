package dev.docgen.comment.dialect;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Prose followed by tags such as {@code @param}: Javadoc and all its kin.
 *
 * <p>A tag's shape lists its arguments, each of which may be absent: <code>{type}</code>, {@code
 * [type]}, a bare {@code type}, {@code name}, {@code names} (with commas) and {@code $name}. The
 * style's {@code sigils} start a tag. Its {@code continuation} says which later lines belong to a
 * tag: {@code any}, those of its {@code paragraph}, or only {@code indented} ones.
 */
public final class Tags implements Dialect {
  private static final Pattern DIRECTION =
      Pattern.compile(
          "\\s*\\[\\s*(in|out|inout)(\\s*[,/ ]\\s*(in|out))?\\s*]", Pattern.CASE_INSENSITIVE);
  private static final Pattern MID_LINE = Pattern.compile("\\S\\s++[@\\\\]([a-z]++)\\s++\\S");
  private static final Pattern QUOTED = Pattern.compile("`[^`]*+`|\\{@[^{}]*+}");

  @Override
  public List<Block> read(List<Line> lines, Vocabulary vocabulary) {
    BitSet samples = Samples.inside(lines);
    boolean listsItems = listsItems(lines, vocabulary);
    Blocks blocks = new Blocks();
    int i = 0;
    while (i < lines.size()) {
      Span tag = samples.get(i) ? null : tag(lines.get(i).value(), vocabulary);
      int end = tag == null ? i + 1 : end(lines, i, samples, vocabulary);
      List<Line> own = List.copyOf(lines.subList(i, end));
      // Where tags have lines of their own, one in a sentence is only spoken of.
      if (!samples.get(i)
          && hidesTag(lines.get(i).value(), vocabulary)
          && (tag != null || !listsItems)) {
        blocks.add(Entry.unreadable(own));
      } else if (tag == null) {
        blocks.addText(lines.get(i));
      } else {
        blocks.add(entry(own, tag, vocabulary));
      }
      i = end;
    }
    return blocks.toList();
  }

  private static @Nullable Span tag(String line, Vocabulary vocabulary) {
    int sigil = Indent.end(line, 0);
    if (sigil == line.length() || vocabulary.keys().sigils().indexOf(line.charAt(sigil)) < 0) {
      return null;
    }
    int end = sigil + 1;
    while (end < line.length()
        && (Character.isLetterOrDigit(line.charAt(end))
            || line.charAt(end) == '-'
            || line.charAt(end) == '_')) {
      end++;
    }
    Span tag = new Span(sigil + 1, end);
    return tag.length() == 0 || vocabulary.keys().inlineTags().contains(tag.in(line)) ? null : tag;
  }

  private static boolean listsItems(List<Line> lines, Vocabulary vocabulary) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      Span tag = tag(lines.get(i).value(), vocabulary);
      if (tag != null && vocabulary.role(tag.in(lines.get(i).value())).equals("parameters")) {
        return true;
      }
    }
    return false;
  }

  /** Finds a tag that shares its line with prose or with another tag. */
  private static boolean hidesTag(String line, Vocabulary vocabulary) {
    if (line.lastIndexOf('@') <= Indent.end(line, 0)
        && line.lastIndexOf('\\') <= Indent.end(line, 0)) {
      return false;
    }
    Matcher found = MID_LINE.matcher(QUOTED.matcher(line).replaceAll("x"));
    while (found.find()) {
      if (!vocabulary.role(found.group(1)).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private static int end(List<Line> lines, int first, BitSet samples, Vocabulary vocabulary) {
    String continuation = vocabulary.keys().continuation();
    int end = first + 1;
    for (int i = end; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (line.isBlank()) {
        continue;
      }
      boolean deeper = line.depth() > lines.get(first).depth();
      boolean follows =
          deeper || continuation.equals("any") || (continuation.equals("paragraph") && i == end);
      Span tag = tag(line.value(), vocabulary);
      // A command that the style does not know, indented into an entry, is part of its text.
      boolean markup =
          tag != null
              && line.depth() > lines.get(first).depth() + 1
              && !vocabulary.knows(tag.in(line.value()));
      if (!samples.get(i) && ((tag != null && !markup) || !follows)) {
        break;
      }
      end = i + 1;
    }
    return end;
  }

  private static Entry entry(List<Line> lines, Span tag, Vocabulary vocabulary) {
    String text = Blocks.join(lines);
    String role = vocabulary.role(tag.in(text));
    Scanner scanner = new Scanner(text, tag.end());
    Matcher direction = DIRECTION.matcher(text).region(tag.end(), text.length());
    if (scanner.sees("[") && !vocabulary.keys().bracketedNames()) {
      scanner.bracketed();
    } else if (vocabulary.keys().directions() && direction.lookingAt()) {
      scanner.moveTo(direction.end());
    }
    List<Span> names = new ArrayList<>();
    Span type = null;
    for (String argument : vocabulary.shape(tag.in(text)).split(" ", -1)) {
      int before = scanner.at();
      char next = scanner.peek();
      boolean variable = next == '$' || next == '&' || scanner.sees("...$");
      switch (next == 0 ? "" : argument) {
        case "{type}", "[type]" -> {
          boolean opens =
              next == argument.charAt(0) && !scanner.sees("{@") && !scanner.sees("[description]");
          type = type == null && opens ? scanner.bracketed() : type;
        }
        case "type" -> type = variable && !role.equals("returns") ? null : scanner.bareType();
        case "name", "names", "$name" -> {
          role = next == '<' && role.equals("parameters") ? "type_parameters" : role;
          Span mark = scanner.word(vocabulary.keys().noName());
          if (mark != null) {
            names.add(mark);
          } else if (names.isEmpty() && (variable || !argument.equals("$name"))) {
            names.addAll(
                vocabulary.keys().dottedNames() ? scanner.words() : names(scanner, argument, text));
          }
        }
        default -> {}
      }
      scanner.moveTo(text.substring(before, scanner.at()).isBlank() ? before : scanner.at());
    }
    return new Entry(role, tag, names, type, scanner.description(), lines);
  }

  private static List<Span> names(Scanner scanner, String argument, String text) {
    if (argument.equals("names")) {
      return scanner.names(false);
    }
    Span name = scanner.name();
    if (name == null) {
      return List.of();
    }
    boolean sigil = argument.equals("$name") && text.charAt(name.start()) == '$';
    return List.of(sigil ? new Span(name.start() + 1, name.end()) : name);
  }

  /** What follows a tag such as {@code brief} or {@code example} is plain text. */
  @Override
  public boolean hangs(Entry entry) {
    return !entry.role().isEmpty();
  }
}
