package dev.docgen.reformat;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Wraps a comment's prose and the descriptions of its entries. */
final class Wrapping {
  /** The hang of a description that starts too far right to be continued under itself. */
  private static final String SHORT_HANG = "    ";

  private final Customs customs;
  private final Sheet sheet;
  private final List<Line> out = new ArrayList<>();
  private final int least;
  private String unit;
  private int at;

  private Wrapping(Customs customs, Sheet sheet, String unit) {
    this.customs = customs;
    this.sheet = sheet;
    this.unit = sheet.frame().form().leader().isEmpty() ? unit : "  ";
    this.least =
        sheet.lines().stream()
            .filter(line -> !line.isBlank())
            .mapToInt(Line::depth)
            .min()
            .orElse(0);
  }

  /**
   * Returns the wrapped comment.
   *
   * @param unit one step of the code's indentation
   * @param eager whether paragraphs that fit are refilled too
   */
  static DocComment wrap(
      Customs customs, DocComment comment, Page page, String unit, boolean eager) {

    Sheet sheet = Sheet.of(page, comment, eager);
    if (sheet.lines().size() == 1 && sheet.end(0) > page.width()) {
      DocComment opened = new DocComment(comment.frame().opened(), comment.blocks());
      sheet = Sheet.of(page, opened, eager);
    }
    List<Line> lines = new Wrapping(customs, sheet, unit).lines(comment.blocks());
    // Moving the closer is worth it only for text that was wrapped.
    boolean stillOne = lines.size() == 1 && comment.frame().form().inline();
    return customs.style().read(stillOne ? comment.frame() : sheet.frame(), lines);
  }

  private List<Line> lines(List<Block> blocks) {
    int end = 0;
    Block.Heading heading = null;
    for (Block block : blocks) {
      int start = end;
      end += block.lines().size();
      if (block instanceof Block.Heading next) {
        prose(start, heading);
        keep(end);
        heading = next;
        int step = end < sheet.lines().size() ? sheet.depth(end) - sheet.depth(start) : 0;
        unit = step > 0 && unit.startsWith(" ") ? " ".repeat(step) : unit;
      } else if (block instanceof Entry entry) {
        prose(start, heading);
        entry(entry, end);
        heading = null;
      }
    }
    prose(end, heading);
    return out;
  }

  /** Wraps up to line {@code end}; {@code heading} is the one right above, if any. */
  private void prose(int end, Block.@Nullable Heading heading) {
    if (heading != null && at < end) {
      int depth = heading.lines().get(0).depth();
      int body = at;
      while (body < end && (sheet.text(body).isEmpty() || sheet.depth(body) > depth)) {
        body++;
      }
      boolean indented = !sheet.text(at).isEmpty() && body > at;
      boolean flat = body == at && heading.lines().size() == 1;
      if (customs.lists("listings", heading.title())
          || !heading.role().isEmpty()
          || (flat && customs.lists("examples", heading.title()))) {
        keep(indented ? body : end);
      } else if (indented && !customs.lists("examples", heading.title())) {
        passage(body, sheet.depth(at));
      }
    }
    passage(end, least);
  }

  private void passage(int end, int base) {
    out.addAll(new Passage(sheet, end, base).from(at));
    at = end;
  }

  private void keep(int end) {
    out.addAll(sheet.lines().subList(at, end));
    at = end;
  }

  private void entry(Entry entry, int end) {
    if (customs.isProse(entry) && !entry.descriptionText().isEmpty()) {
      Source text = new Source(entry.text().value());
      int start = text.skipSpace(entry.description().start());
      int last = at + text.row(text.skipSpaceBack(entry.description().end()) - 1) + 1;
      if (text.row(start) == 0) {
        description(entry, start, last);
      } else if (text.startsLine(start)) {
        keep(at + text.row(start));
        passage(last, sheet.depth(at));
      }
    }
    keep(end);
  }

  private void description(Entry entry, int head, int end) {
    String text = sheet.lines().get(at).value().substring(head).strip();
    // The spaces that align an entry's head look like the columns of a table.
    boolean padded = Verbatim.isLayout(sheet.text(at)) && !Verbatim.isLayout(text);
    boolean sample = at + 1 < end && sheet.verbatim().get(at + 1);
    if (sheet.verbatim().get(at) && (!padded || sample)) {
      return;
    }
    Sheet.Hang hang = hang(entry, head, end);
    if (sheet.eager() && isPlain(end)) {
      for (int i = at + 1; i < end; i++) {
        sheet.lines().set(i, hang.line(sheet.text(i), sheet.lines().get(i).origin()));
      }
    }
    out.addAll(new Passage(sheet, end, hang.depth()).fromEntry(at, head, hang));
    at = end;
  }

  /** Whether the entry's later lines are running text, whose indentation means nothing. */
  private boolean isPlain(int end) {
    for (int i = at + 1; i < end; i++) {
      if (!sheet.isProse(i)
          || Markup.marker(sheet.text(i)) > 0
          || Markup.startsElement(sheet.text(i))
          || sheet.text(i - 1).endsWith(":")
          || Math.abs(sheet.depth(i) - sheet.depth(at + 1)) > 1) {
        return false;
      }
    }
    return true;
  }

  private Sheet.Hang hang(Entry entry, int head, int end) {
    String mode = customs.data().string("hang");
    boolean plain = isPlain(end);
    boolean continued = at + 1 < end && sheet.isProse(at + 1) && !sheet.text(at).endsWith(":");
    boolean aligned = mode.equals("column") && plain && sheet.eager() && !entry.role().isEmpty();
    if (continued && !aligned) {
      return sheet.hang(at + 1, "");
    }
    int marker = Markup.marker(sheet.text(at));
    if (marker > 0) {
      return sheet.hang(at, " ".repeat(marker));
    }
    boolean under = mode.equals("column") || mode.equals("under");
    if (under && plain) {
      return sheet.column(at, head) <= sheet.page().lastHang()
          ? sheet.hangUnder(at, head)
          : sheet.hang(at, SHORT_HANG);
    }
    // Under a heading, an entry that names nothing is its section's whole text.
    boolean whole =
        entry.tag().length() == 0
            && entry.names().isEmpty()
            && (entry.type() == null || !entry.role().equals(Roles.RAISES));
    return sheet.hang(at, under || whole || mode.equals("flush") ? "" : unit);
  }
}
