package dev.docgen.reformat.convert;

import dev.docgen.document.SharedEntries;

import dev.docgen.reformat.Rereading;
import dev.docgen.reformat.MarginLeveller;
import java.util.stream.Collectors;
import dev.docgen.comment.DocComment;
import dev.docgen.reformat.Result;
import dev.docgen.comment.Block;
import dev.docgen.style.Style;
import java.util.Map;
import java.util.List;
import dev.docgen.text.Text;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Form;
import dev.docgen.reformat.layout.Formatter;
import dev.docgen.reformat.Ruler;
import dev.docgen.language.Declaration;
import dev.docgen.document.Part;
import dev.docgen.reformat.layout.TagOrder;
import dev.docgen.comment.Line;

/** Rewrites comments in one of their language's styles. */
public final class Converter {
  private final Part part;
  private final Style style;
  private final ConversionSide target;
  private final SlotRunner slots;
  private final Ruler ruler;

  /** Refuses a name that is none of the language's styles. */
  public Converter(Part part, String styleName, Ruler ruler) {
    this.part = part;
    this.style = part.styles().named(styleName);
    this.target = ConversionSide.of(style);
    this.slots = new SlotRunner(style);
    this.ruler = ruler;
  }

  public Result convert(Part.Documented documented) {
    ConversionSide source = ConversionSide.of(styleOf(documented));
    DocComment old = documented.comment();
    if (Rereading.reread(source.style(), old) == null) {
      return Result.UNREADABLE;
    }
    DocComment comment = MarginLeveller.level(source.style(), source.style().read(old.frame(), old.lines()));
    Delimiters delimiters = new Delimiters(source.style(), style, comment, documented.declaration());
    try {
      if (differsOnlyInForm(source.style())) {
        return checked(old, delimiters.around(SigilSwap.swap(comment.lines(), target)));
      }
      return comment.has(Entry.UNREADABLE)
          ? Result.UNREADABLE
          : checked(old, rewritten(source, comment, delimiters, documented.declaration()));
    } catch (Unconvertible e) {
      return new Result.Left(String.valueOf(e.getMessage()));
    }
  }

  private DocComment rewritten(ConversionSide source, DocComment comment, Delimiters delimiters, Declaration declaration) {
    PartReader reader = new PartReader(source, SharedEntries.resolved(new MarkupTranslator(source, target, declaration).translate(comment), declaration));
    List<CommentPart> parts = reader.parts();
    if (target.keys().oneResult()) {
      parts = ResultList.merged(parts);
    } else if (source.keys().oneResult() && source.markup().equals(target.markup())) {
      parts = ResultList.split(parts);
    }
    List<String> texts = new PartWriter(source, target, slots, declaration).lines(parts);
    if (texts.isEmpty() || squeezed(String.join(" ", texts)).equals(squeezed(Rereading.text(comment)))) {
      return delimiters.around(comment.lines());
    }
    DocComment written =
        delimiters.around(SigilSwap.swap(texts.stream().map(text -> Line.of(Text.of(text))).toList(), target));
    if (target.keys().strictOrder()) {
      written = TagOrder.apply(style, written);
    }
    // Only lines that the conversion made too long are wrapped.
    Ruler room = new Ruler(Math.max(ruler.width(), ruler.longest(comment)), ruler.tabstop());
    written = Formatter.wrapped(style, written, room, declaration.site().unit());
    requireEveryWord(reader, written);
    return written;
  }

  private void requireEveryWord(PartReader reader, DocComment written) {
    String prose = reader.parts().stream().map(one -> one.body().text()).collect(Collectors.joining(" "));
    // A list of links may spell its names without their role.
    Map<String, Integer> needed = Rereading.words(prose.replace(":obj:`", ""));
    reader.headWords().forEach(word -> needed.putIfAbsent(word, 1));
    Map<String, Integer> kept = Rereading.words(Rereading.text(written));
    needed.forEach(
        (word, count) -> {
          if (kept.getOrDefault(word, 0) < count) {
            throw new Unconvertible("%s has no place for \"%s\"; move it into a description", style.name(), word);
          }
        });
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private Result checked(DocComment old, DocComment comment) {
    Form form = comment.frame().form();
    String close = form.close().strip();
    if (form.isBlock() && !old.frame().form().isBlock() && Rereading.text(comment).contains(close)) {
      return new Result.Left("its text would end the new comment early; remove the " + close);
    }
    return Rereading.reread(style, comment) == null ? Result.UNREADABLE : new Result.Rewritten(comment);
  }

  /** A comment that shows no style's sign is in the one that finds the most structure in it. */
  private Style styleOf(Part.Documented documented) {
    Style best = documented.style();
    if (part.styles().detect(part.outline().source().text(documented.span())) == null) {
      for (Style other : part.styles().all()) {
        boolean alike = other.usualForm().equals(best.usualForm());
        best = alike && structure(other, documented.comment()) > structure(best, documented.comment()) ? other : best;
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
    return !target.keys().rewritesOwn()
        && source.keys().dialect().equals(style.keys().dialect())
        && source.keys().markup().equals(style.keys().markup())
        && source.reading().tags().equals(style.reading().tags())
        && source.writing().processors().equals(style.writing().processors());
  }
}
