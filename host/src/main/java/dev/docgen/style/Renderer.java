package dev.docgen.style;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Form;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.language.Declaration;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Writes a new comment by running the processor of each slot in a style's template. */
public final class Renderer {
  private final Style style;
  private final Declaration declaration;
  private final Context context;
  private final Notation notation;

  private Renderer(Style style, Declaration declaration, Context context) {
    this.style = style.forKind(declaration.kind());
    this.notation = style.notation();
    this.declaration = notation.apply(Attributes.listed(style, declaration));
    this.context = context;
  }

  public static DocComment render(Style style, Declaration declaration, Context context) {
    return new Renderer(style, declaration, context).comment();
  }

  /** Runs one processor alone: no guesses, extra tags, gaps or alignment, and no Lua. */
  public static List<Line> run(Style style, Slot processor, Declaration declaration) {
    return new Processor("", processor, style, declaration, Context.detached()).lines();
  }

  private DocComment comment() {
    Form form = style.form(declaration);
    Form delimited =
        new Form(
            delimiter("doc-start", form.open()),
            form.leader(),
            delimiter("doc-end", form.close()),
            form.inline(),
            form.tight(),
            form.lines());
    Frame frame = Frame.fresh(delimited, declaration.site().indent(), style.spacing().spaces());
    DocComment comment = withReturnTag(style.parse(frame, lines()));
    Alignment alignment = Alignment.of(style);
    return alignment == Alignment.NONE ? comment : alignment.apply(comment);
  }

  private String delimiter(String mark, String usual) {
    Slot own = style.writing().processors().get(mark);
    List<Line> lines =
        own == null ? List.of() : new Processor(mark, own, style, declaration, context).lines();
    return lines.isEmpty() ? usual : lines.get(0).value();
  }

  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    Allowance allowance = new Allowance(style, declaration);
    Processor previous = null;
    boolean afterSummary = false;
    boolean gap = false;
    for (String slot : style.slots(declaration)) {
      if (slot.isEmpty()) {
        gap = true;
        continue;
      }
      Processor processor =
          new Processor(slot, processor(slot), style, declaration, context, allowance);
      List<Line> own = processor.lines();
      if (!own.isEmpty()) {
        if (previous != null && !lines.get(lines.size() - 1).isBlank()) {
          // Single tags that follow each other are one section.
          boolean sections = afterSummary || previous.listsItems() || processor.listsItems();
          lines.addAll(previous.gapAfter(sections ? wantsGap(afterSummary, gap) : gap));
        }
        lines.addAll(own);
        previous = processor;
        afterSummary = slot.equals(Template.SUMMARY);
        gap = false;
      }
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
      lines.remove(lines.size() - 1);
    }
    // A run of line comments has nothing else to show.
    return lines.isEmpty() ? List.of(Line.of(Text.stop(""))) : lines;
  }

  private boolean wantsGap(boolean afterSummary, boolean inTemplate) {
    StyleKeys.Spacing keys = style.spacing();
    return afterSummary
        ? Objects.requireNonNullElse(
            keys.summaryGap(), inTemplate || Boolean.TRUE.equals(keys.sectionGap()))
        : Objects.requireNonNullElse(keys.sectionGap(), inTemplate);
  }

  private Slot processor(String slot) {
    if (!slot.equals(Template.BEFORE) && !slot.equals(Template.AFTER)) {
      return style.processor(slot);
    }
    List<String> formats =
        Template.extraTags(
            slot.equals(Template.AFTER)
                ? style.writing().extraTagsAfter()
                : style.writing().extraTags(),
            declaration);
    if (slot.equals(Template.AFTER)) {
      formats.addAll(notation.tags(declaration.name()));
    }
    return Slot.of(formats, "", null, true);
  }

  private DocComment withReturnTag(DocComment comment) {
    String tag = style.writing().returnTag();
    if (tag.isEmpty()) {
      return comment;
    }
    List<Block> blocks = new ArrayList<>(comment.blocks());
    blocks.replaceAll(
        block ->
            block instanceof Entry entry && Set.of("return", "returns").contains(entry.tagText())
                ? entry.replace(entry.tag(), Text.of(tag))
                : block);
    return comment.with(blocks);
  }
}
