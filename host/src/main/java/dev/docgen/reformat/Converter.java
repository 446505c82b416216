package dev.docgen.reformat;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Form;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.style.Style;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rewrites comments in one of their language's styles. */
public final class Converter {
  private final Part part;
  private final Style style;
  private final Customs target;
  private final Slots slots;
  private final Page page;

  /** Refuses a name that is none of the language's styles. */
  public Converter(Part part, String styleName, Page page) {
    this.part = part;
    this.style = part.styles().named(styleName);
    this.target = Customs.of(style);
    this.slots = new Slots(style);
    this.page = page;
  }

  public Result convert(Part.Documented documented) {
    Customs source = Customs.of(styleOf(documented));
    DocComment old = documented.comment();
    DocComment comment =
        Margins.level(source.style(), source.style().read(old.frame(), old.lines()));
    Declaration declaration = documented.declaration();

    if (Proof.reread(source.style(), old) == null) {
      return Result.UNREADABLE;
    }
    if (differsOnlyInForm(source.style())) {
      return checked(
          old, framed(source, comment, Sigils.swap(comment.lines(), target), declaration), "");
    }
    if (comment.has(Entry.UNREADABLE)) {
      return Result.UNREADABLE;
    }
    References references = new References(source, target, declaration);
    Reading reading = new Reading(source, references.rewrite(comment));
    List<String> texts = new Writing(source, target, slots, declaration).lines(reading.pieces());
    List<Line> lines = new ArrayList<>(texts.stream().map(text -> Line.of(Text.of(text))).toList());
    if (texts.isEmpty()
        || squeezed(String.join(" ", texts)).equals(squeezed(Proof.text(comment)))) {
      return checked(old, framed(source, comment, comment.lines(), declaration), "");
    }
    DocComment written = framed(source, comment, Sigils.swap(lines, target), declaration);
    if (target.data().flag("strict_order", false)) {
      written = Ordering.order(target, written);
    }
    written = Wrapping.wrap(target, written, roomOf(comment), declaration.site().unit(), false);
    return checked(old, written, Proof.lostWord(reading, written));
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private Result checked(DocComment old, DocComment comment, String lost) {
    if (!lost.isEmpty()) {
      return new Result.Left(
          "%s has no place for \"%s\"; move it into a description".formatted(style.name(), lost));
    }
    Form form = comment.frame().form();
    String close = form.close().strip();
    if (form.isBlock() && !old.frame().form().isBlock() && Proof.text(comment).contains(close)) {
      return new Result.Left("its text would end the new comment early; remove the " + close);
    }
    return Proof.reread(style, comment) == null ? Result.UNREADABLE : new Result.Rewritten(comment);
  }

  /** A comment that shows no style's sign is in the one that finds the most structure in it. */
  private Style styleOf(Part.Documented documented) {
    Style best = documented.style();
    if (part.styles().detect(part.outline().source().text(documented.span())) == null) {
      for (Style other : part.styles().all()) {
        best =
            structure(other, documented.comment()) > structure(best, documented.comment())
                ? other
                : best;
      }
    }
    return best;
  }

  private static long structure(Style style, DocComment comment) {
    return style.read(comment.frame(), comment.lines()).blocks().stream()
        .filter(block -> block instanceof Block.Heading || block instanceof Entry)
        .count();
  }

  private boolean differsOnlyInForm(Style source) {
    return !target.data().flag("rewrites_own", false)
        && source.keys().dialect().equals(style.keys().dialect())
        && source.reading().tags().equals(style.reading().tags())
        && source.writing().processors().equals(style.writing().processors());
  }

  /** Keeps the author's quotes and margins, unless the two styles differ in them. */
  private DocComment framed(
      Customs source, DocComment old, List<Line> lines, Declaration declaration) {
    Form form = style.form(declaration);
    Frame frame = old.frame();
    if (form.equals(frame.form()) || form.equals(source.style().form(declaration))) {
      boolean grown = lines.size() > 1 && old.lines().size() == 1;
      DocComment comment = style.read(grown ? frame.opened() : frame, lines);
      return hidesIndentation(comment) && !hidesIndentation(old) ? below(comment) : comment;
    }
    Frame fresh = Frame.fresh(form, frame.indent(), 1);
    boolean oneLine = lines.size() == 1 && !old.write().value().contains("\n");
    return style.read(
        oneLine ? fresh.oneLine() : fresh,
        lines.stream().map(line -> Line.of(line.text())).toList());
  }

  /** Python strips a docstring's common indentation, so a section cannot start after the quotes. */
  private static boolean hidesIndentation(DocComment comment) {
    return comment.frame().inline()
        && comment.frame().form().leader().isEmpty()
        && !comment.blocks().isEmpty()
        && comment.blocks().get(0) instanceof Block.Heading;
  }

  private static DocComment below(DocComment comment) {
    Frame frame = comment.frame().opened();
    return new DocComment(
        new Frame(
            frame.form(),
            frame.indent(),
            frame.spaces(),
            frame.leader(),
            frame.head().strip(),
            false,
            frame.tail()),
        comment.blocks());
  }

  /** Only lines that the conversion made too long are wrapped. */
  private Page roomOf(DocComment comment) {
    Sheet sheet = Sheet.of(page, comment, false);
    int longest = IntStream.range(0, sheet.lines().size()).map(sheet::end).max().orElse(0);
    return new Page(Math.max(page.width(), longest), page.tabstop());
  }
}
