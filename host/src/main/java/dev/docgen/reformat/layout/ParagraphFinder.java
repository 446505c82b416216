package dev.docgen.reformat.layout;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.reformat.ReformatKeys;
import dev.docgen.reformat.Ruler;
import dev.docgen.style.Style;
import dev.docgen.text.Indent;
import dev.docgen.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the paragraphs of a comment: in its prose, its sections and its entries' descriptions. */
final class ParagraphFinder {
  private static final Pattern FIELD = Pattern.compile("\\s*+\\p{Punct}[^:]++:(?: |$)");

  private final Style style;
  private final ReformatKeys.Wrapping keys;
  private final ScannedLines lines;
  private final Ruler ruler;
  private final DocComment comment;
  private final List<Paragraph> found = new ArrayList<>();
  private String unit;

  /** The first line that has not been looked at. */
  private int at;

  /** The index of the heading of the section that is being read, or -1. */
  private int section = -1;

  /** Whether the doc tool takes each line here for an entry, up to a title that it knows. */
  private boolean inEntryList;

  private ParagraphFinder(
      Style style, DocComment comment, ScannedLines lines, Ruler ruler, String unit) {
    this.style = style;
    this.keys = ReformatKeys.of(style).wrapping();
    this.comment = comment;
    this.lines = lines;
    this.ruler = ruler;
    this.unit = lines.frame().form().leader().isEmpty() ? unit : "  ";
  }

  /** {@code unit} is one step of the code's indentation. */
  static List<Paragraph> in(
      Style style, DocComment comment, ScannedLines lines, Ruler ruler, String unit) {
    ParagraphFinder finder = new ParagraphFinder(style, comment, lines, ruler, unit);
    finder.readBlocks();
    return finder.found;
  }

  private void readBlocks() {
    int end = 0;
    Block.Heading heading = null;
    boolean listed = false;
    for (Block block : comment.blocks()) {
      int start = end;
      end += block.lines().size();
      if (block instanceof Block.Heading next) {
        prose(start, heading);
        at = end;
        heading = next;
        section = start;
        inEntryList =
            next.lines().size() > 1
                && lines.markup().terms()
                && (!next.role().isEmpty()
                    || (inEntryList && !style.vocabulary().knows(next.title())));
        int step = lines.isBlank(end) ? 0 : lines.depth(end) - lines.depth(start);
        unit = step > 0 && unit.startsWith(" ") ? " ".repeat(step) : unit;
      } else if (block instanceof Entry entry) {
        boolean follows = listed && at == start;
        prose(start, heading);
        listed = isSeenAsEntry(entry, follows);
        if (listed && isProse(entry)) {
          entry(entry);
        }
        at = end;
        heading = null;
      }
    }
    prose(end, heading);
  }

  /** Reads up to line {@code end}; {@code heading} is the one right above, if any. */
  private void prose(int end, Block.@Nullable Heading heading) {
    if (inEntryList) {
      at = end;
    } else if (heading != null && at < end) {
      int body = at;
      while (body < end && (lines.isBlank(body) || lines.depth(body) > lines.depth(section))) {
        body++;
      }
      boolean indented = !lines.isBlank(at) && body > at;
      boolean example = keys.examples().has(heading.title());
      if (keys.listings().has(heading.title())
          || !heading.role().isEmpty()
          || (example && body == at && heading.lines().size() == 1)) {
        at = indented ? body : end;
      } else if (indented && !example) {
        new ProseReader(lines, body, lines.depth(at), found).read(at, true);
        at = body;
      }
    }
    new ProseReader(lines, end, lines.base(), found).read(at, true);
    at = end;
  }

  /** The text of an unknown tag may be an annotation or YAML. */
  private boolean isProse(Entry entry) {
    return !entry.descriptionText().isEmpty()
        && (!entry.role().isEmpty()
            || keys.proseTags().has(entry.tagText())
            || TagOrder.userRank(style, entry.tagText()) >= 0);
  }

  /**
   * Where indentation is syntax, the doc tool is stricter than our reader. What it takes for
   * running text would be broken by a line that hangs.
   */
  private boolean isSeenAsEntry(Entry entry, boolean followsEntry) {
    if (!lines.markup().terms()) {
      return true;
    }
    if (entry.tag().length() > 0) {
      boolean field = entry.tag().start() > Indent.end(entry.text().value(), 0);
      return field
          && !lines.followsHead(at)
          && (followsEntry || lines.isBlank(at - 1))
          && entry.lines().stream()
              .filter(line -> !line.isBlank() && line.depth() <= lines.depth(at))
              .allMatch(line -> FIELD.matcher(line.value()).lookingAt());
    }
    // An exception's entry with no type is all name.
    return section >= 0
        && !(entry.role().equals(Roles.RAISES) && entry.type() == null)
        && lines.depth(section) <= lines.base()
        && !keys.listings().has(lines.text(section).strip().replace(":", ""))
        && (lines.isBlank(section - 1) || lines.depth(section - 1) > lines.depth(section))
        && (!lines.text(section).endsWith(":") || lines.depth(at) > lines.depth(section));
  }

  private void entry(Entry entry) {
    Source text = new Source(entry.text().value());
    int start = text.skipSpace(entry.description().start());
    int first = at + text.row(start);
    int last = at + text.row(text.skipSpaceBack(entry.description().end()) - 1) + 1;
    at += entry.headRow();
    if (first > at) {
      int depth = lines.markup().terms() ? lines.leastDepth(first, last) : lines.depth(first);
      if (lines.markup().commonmark() && depth >= ProseReader.CODE_INDENT) {
        return;
      }
      if (text.startsLine(start) && (depth > lines.depth(at) || !lines.markup().terms())) {
        new ProseReader(lines, last, depth, found).read(first, true);
      }
      return;
    }
    start -= text.lineAt(start).start();
    if (lines.markup().terms()
        && last > at + 1
        && ListMarker.length(lines.text(at + 1)) > 0
        && ListMarker.length(lines.mask(at).substring(start)) == 0) {
      // With no blank line above, these items are running text, which a line that hangs would end.
      return;
    }
    Paragraph.Hang hang = hang(entry, start, last);
    if (lines.markup().terms()
        && !style.dialect().hangs(entry)
        && last > at + 1
        && !lines.text(at).endsWith(":")
        && !lines.isBlank(at + 1)
        && lines.leastDepth(at + 1, last) > lines.depth(at)
        && ListMarker.length(lines.text(at)) == 0) {
      // A result that hangs is shown as a term, which must stay one line, above its definition.
      new ProseReader(lines, last, lines.leastDepth(at + 1, last), found).read(at + 1, true);
      return;
    }
    ProseReader reader = new ProseReader(lines, last, hang.depth(), found);
    // To Markdown, a text whose first line is indented so far is code.
    boolean sample = lines.markup().commonmark() && hang.depth() >= ProseReader.CODE_INDENT;
    boolean drops =
        !sample
            && !entry.names().isEmpty()
            && !lines.mask(at).substring(0, start).strip().matches(".*[-#>]");
    if (ListMarker.length(lines.mask(at).substring(start)) > 0) {
      reader.readBelowItem(at + 1);
    } else {
      reader.read(
          canBreakFirstLine(entry, start, last, hang) ? reader.add(at, start, hang, drops) : at + 1,
          false);
    }
  }

  private boolean canBreakFirstLine(Entry entry, int head, int end, Paragraph.Hang hang) {
    String text = lines.mask(at).substring(head).strip();
    boolean named = !entry.names().isEmpty() || entry.tag().length() > 0;
    if (lines.isOpaque(at)
        || (lines.markup().terms()
            && named
            && !lines.mask(at).substring(0, head).strip().endsWith(":"))
        || !ProseEvidence.isWordy(text)
        || text.matches("(?::\\w|\\.\\. |>>>).*")
        || (keys.oneLineEntries() && end == at + 1 && entry.tag().length() > 0)) {
      return false;
    }
    if (keys.colonEndsType() && entry.type() == null && entry.names().isEmpty()) {
      for (int i = at; i < end && !lines.isBlank(i); i++) {
        if (lines.mask(i).contains(":")) {
          return false;
        }
      }
    }
    if (end == at + 1) {
      return true;
    }
    // The lines below are read by their depth against the first one that hangs.
    int least = lines.leastDepth(at + 1, end);
    if (lines.markup().terms()) {
      return least == hang.depth()
          && (lines.isBlank(at + 1) ? !text.endsWith(":") : lines.depth(at + 1) == least);
    }
    return !lines.isBlank(at + 1) || least < lines.depth(at) + ProseReader.CODE_INDENT;
  }

  private Paragraph.Hang hang(Entry entry, int head, int end) {
    boolean hangs = style.dialect().hangs(entry);
    if (lines.markup().terms() && !hangs) {
      return lines.hang(at, "");
    }
    for (int i = at + 1; i < end; i++) {
      boolean continued =
          i == at + 1 && ListMarker.length(lines.text(i)) == 0 && !lines.text(at).endsWith(":");
      if (!lines.isBlank(i)
          && !lines.isOpaque(i)
          && (lines.markup().terms()
              ? lines.depth(i) == lines.leastDepth(at + 1, end) && lines.depth(i) > lines.depth(at)
              : continued)) {
        return lines.hang(i, "");
      }
    }
    int marker = ListMarker.length(lines.text(at));
    if (marker > 0) {
      return lines.hang(at, " ".repeat(marker));
    }
    String habit =
        end > at + 1 && !lines.markup().terms() && !keys.hang().equals("indent")
            ? "flush"
            : habit(entry);
    boolean whole = !hangs && entry.tag().length() == 0;
    if (habit.equals("under")) {
      return lines.hangUnder(at, head, ruler);
    }
    return lines.hang(
        at,
        switch (whole ? "flush" : habit) {
          case "flush" -> "";
          case "four" -> ScannedLines.SHORT_HANG;
          case "indent" -> unit;
          default -> habit;
        });
  }

  /** Returns how the comment's other entries hang: {@code under}, or by some white space. */
  private String habit(Entry entry) {
    for (Block block : comment.blocks()) {
      if (block instanceof Entry other
          && other.role().isEmpty() == entry.role().isEmpty()
          && style.dialect().hangs(other)
          && other.headRow() == 0
          && other.lines().size() > 1
          && !other.lines().get(1).isBlank()
          && other.description().start() < other.lines().get(0).value().length()
          && other.description().end() > other.lines().get(0).value().length()) {
        String own = Indent.of(other.lines().get(0).value());
        String second = Indent.of(other.lines().get(1).value());
        if (second.length() == other.description().start()) {
          return "under";
        }
        if (second.startsWith(own)
            && (second.length() > own.length() || !keys.hang().equals("indent"))) {
          return second.substring(own.length());
        }
      }
    }
    boolean padded = style.spacing().ownAlign() || lines.text(at).contains("  ");
    return padded && keys.hang().equals("four") ? "under" : keys.hang();
  }
}
