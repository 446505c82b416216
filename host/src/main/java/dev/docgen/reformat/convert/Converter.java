package dev.docgen.reformat.convert;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Form;
import dev.docgen.comment.Line;
import dev.docgen.document.Part;
import dev.docgen.document.SharedEntries;
import dev.docgen.language.Declaration;
import dev.docgen.reformat.MarginLeveller;
import dev.docgen.reformat.Rereading;
import dev.docgen.reformat.Result;
import dev.docgen.reformat.Ruler;
import dev.docgen.reformat.layout.Formatter;
import dev.docgen.reformat.layout.TagOrder;
import dev.docgen.style.Style;
import dev.docgen.text.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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
    ConversionSide source = ConversionSide.of(styleOf(documented.comment(), documented.style()));
    DocComment old = documented.comment();
    if (Rereading.reread(source.style(), old) == null) {
      return Result.UNREADABLE;
    }
    DocComment comment =
        MarginLeveller.level(source.style(), source.style().read(old.frame(), old.lines()));
    Delimiters delimiters =
        new Delimiters(source.style(), style, comment, documented.declaration());
    try {
      if (differsOnlyInForm(source.style())) {
        return checked(
            old,
            delimiters.around(
                SigilSwap.swap(withBriefMarked(comment, documented.declaration()), target)));
      }
      return comment.has(Entry.UNREADABLE)
          ? Result.UNREADABLE
          : checked(old, rewritten(source, comment, delimiters, documented.declaration()));
    } catch (Unconvertible e) {
      return new Result.Left(String.valueOf(e.getMessage()));
    }
  }

  private DocComment rewritten(
      ConversionSide source, DocComment given, Delimiters delimiters, Declaration declaration) {
    CommonIndent indent = CommonIndent.of(source, given);
    DocComment comment = indent.removedFrom(given, source.style());
    new Ambiguities(source, comment).refuse();
    PartReader reader =
        new PartReader(
            source,
            SharedEntries.resolved(
                new MarkupTranslator(source, target, declaration)
                    .translate(new NestedSections(source, target).asDirectives(comment)),
                declaration));
    List<CommentPart> parts = reader.parts();
    if (target.keys().oneResult()) {
      parts = ResultList.merged(parts);
    } else if (source.keys().oneResult() && source.markup().equals(target.markup())) {
      parts = ResultList.split(parts);
    }
    List<String> texts = new PartWriter(source, target, slots, declaration).lines(parts);
    if (texts.isEmpty()
        || squeezed(String.join(" ", texts)).equals(squeezed(Rereading.text(comment)))) {
      return delimiters.around(given.lines());
    }
    DocComment written =
        delimiters.around(
            SigilSwap.swap(
                indent.addedTo(texts).stream().map(text -> Line.of(Text.of(text))).toList(),
                target));
    if (target.keys().strictOrder()) {
      written = TagOrder.apply(style, written);
    }
    // Only lines that the conversion made too long are wrapped.
    Ruler room = ruler.widenedTo(ruler.longest(given));
    written = Formatter.wrapped(style, written, room, declaration.site().unit());
    requireEveryWord(reader, written);
    Style shown = styleOf(written, style);
    if (!shown.keys().dialect().equals(style.keys().dialect()) && structure(shown, written) > 0) {
      throw new Unconvertible(
          "a part of it is in the style %s; write all of it in one", shown.name());
    }
    return written;
  }

  private void requireEveryWord(PartReader reader, DocComment written) {
    String prose =
        reader.parts().stream().map(one -> one.body().text()).collect(Collectors.joining(" "));
    // A list of links may spell its names without their role.
    Map<String, Integer> needed = Rereading.words(prose.replace(":obj:`", ""));
    reader.headWords().forEach(word -> needed.putIfAbsent(word, 1));
    Map<String, Integer> kept = Rereading.words(Rereading.text(written));
    needed.forEach(
        (word, count) -> {
          if (kept.getOrDefault(word, 0) < count) {
            throw new Unconvertible(
                "%s has no place for \"%s\"; move it into a description", style.name(), word);
          }
        });
  }

  /** A lone line comment is the summary by its form, which a block needs a command for. */
  private List<Line> withBriefMarked(DocComment comment, Declaration declaration) {
    List<Line> lines = comment.lines();
    boolean lone =
        target.markup().loneLineIsBrief()
            && !comment.frame().form().isBlock()
            && style.form(declaration).isBlock()
            && lines.size() == 1
            && comment.blocks().get(0) instanceof Block.Prose
            && lines.get(0).value().matches("\\p{L}.*");
    return lone
        ? List.of(
            Line.of(
                Text.of(
                    slots
                        .summary(declaration)
                        .get(0)
                        .replace(SlotRunner.TEXT, lines.get(0).value()))))
        : lines;
  }

  private static String squeezed(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private Result checked(DocComment old, DocComment comment) {
    Form form = comment.frame().form();
    String close = form.close().strip();
    if (form.isBlock()
        && !old.frame().form().isBlock()
        && Rereading.text(comment).contains(close)) {
      return new Result.Left("its text would end the new comment early; remove the " + close);
    }
    return Rereading.reread(style, comment) == null
        ? Result.UNREADABLE
        : new Result.Rewritten(comment);
  }

  /** A comment that shows no style's sign is in the one that finds the most structure in it. */
  private Style styleOf(DocComment comment, Style usual) {
    Style shown = part.styles().detect(comment.write().value(), () -> usual);
    Style best = usual;
    for (Style other : shown == null ? part.styles().all() : List.<Style>of()) {
      boolean alike = other.usualForm().equals(best.usualForm());
      best = alike && structure(other, comment) > structure(best, comment) ? other : best;
    }
    return shown == null ? best : shown;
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
