package dev.docgen.reformat.convert;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.comment.dialect.Samples;
import dev.docgen.language.Declaration;
import dev.docgen.style.Markup;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites the markup inside sentences that two styles spell differently. */
final class MarkupTranslator {
  private final ConversionSide source;
  private final ConversionSide target;
  private final Declaration declaration;
  private final List<Markup.Rewrite> rules;

  MarkupTranslator(ConversionSide source, ConversionSide target, Declaration declaration) {
    this.source = source;
    this.target = target;
    this.declaration = declaration;
    this.rules = source.markup().rewrites().getOrDefault(target.style().keys().markup(), List.of());
  }

  /** Returns the comment, still in its own style, with the target's markup in its prose. */
  DocComment translate(DocComment comment) {
    if (source.markup().equals(target.markup())) {
      return comment;
    }
    requirePlain(
        rewritten(comment, rule -> rule.to().isEmpty() || rule.startsParagraph() ? "" : "x"));
    return rewritten(
        comment, rule -> rule.to().replace("{{sigil}}", Matcher.quoteReplacement(target.sigil())));
  }

  /** What no rule translates must mean nothing in either markup, or the same in both. */
  private void requirePlain(DocComment rest) {
    for (CommentPart part : new PartReader(source, rest).parts()) {
      List<Line> lines = part.body().lines().stream().map(line -> Line.of(Text.of(line))).toList();
      BitSet samples = samples(lines);
      String text =
          IntStream.range(0, lines.size())
              .mapToObj(i -> samples.get(i) ? "x" : lines.get(i).value())
              .collect(Collectors.joining("\n"));
      text +=
          part instanceof CommentPart.Mention mention
                  && mention.item().type().matches(".*[A-Z]\\{.*")
              ? "\n" + mention.item().type()
              : "";
      requireNone(source, target, text, "\"%s\" is %s, which %s lacks; convert it by hand");
      requireNone(target, source, text, "\"%s\" would turn into %s; convert it to %s by hand");
    }
  }

  private void requireNone(ConversionSide owner, ConversionSide other, String text, String reason) {
    Matcher sign = owner.markup().signs().matcher(text);
    if (!other.markup().accepts().contains(owner.style().keys().markup()) && sign.find()) {
      throw new Unconvertible(
          reason, text.substring(sign.start()), owner.markup().name(), target.style().name());
    }
  }

  /** Returns the lines that both markups show as they are. */
  private BitSet samples(List<Line> lines) {
    if (!source.markup().terms()) {
      return Samples.inside(lines);
    }
    BitSet samples = new BitSet();
    if (target.markup().terms()) {
      samples.or(Samples.literalBlocks(lines));
      samples.or(Samples.doctests(lines));
    }
    return samples;
  }

  private DocComment rewritten(DocComment comment, Function<Markup.Rewrite, String> replacement) {
    String names =
        Stream.concat(
                declaration.list(Roles.PARAMETERS).stream(),
                declaration.list(Roles.ATTRIBUTES).stream())
            .map(item -> Pattern.quote(item.name()))
            .collect(Collectors.joining("|", "(?:(?!)|", ")"));
    BitSet samples = samples(comment.lines());
    List<Line> lines = new ArrayList<>();
    for (Line line : comment.lines()) {
      String text = line.value();
      boolean opens = lines.size() > 1 && lines.get(lines.size() - 1).isBlank();
      for (Markup.Rewrite rule : rules) {
        if ((rule.samples() || !samples.get(lines.size())) && (opens || !rule.startsParagraph())) {
          String from =
              rule.from()
                  .replace("{{name}}", Pattern.quote(declaration.name()))
                  .replace("{{item}}", names);
          text = text.replaceAll(from, replacement.apply(rule));
        }
      }
      lines.add(line.with(Text.of(text)));
    }
    DocComment rewritten = source.style().read(comment.frame(), lines);
    // KernelDoc tells members from parameters by the start of the summary, which may be gone now.
    if (!comment.has(Roles.ATTRIBUTES) || comment.has(Roles.PARAMETERS)) {
      return rewritten;
    }
    return rewritten.with(rewritten.blocks().stream().map(MarkupTranslator::asMember).toList());
  }

  private static Block asMember(Block block) {
    return block instanceof Entry entry && entry.role().equals(Roles.PARAMETERS)
        ? entry.withRole(Roles.ATTRIBUTES)
        : block;
  }
}
