package dev.docgen.reformat;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.comment.Roles;
import dev.docgen.comment.dialect.Samples;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rewrites the markup inside sentences that two styles spell differently. */
final class References {
  private final Customs source;
  private final Customs target;
  private final Declaration declaration;

  References(Customs source, Customs target, Declaration declaration) {
    this.source = source;
    this.target = target;
    this.declaration = declaration;
  }

  /** Returns the comment, still in its own style, with the target's markup in its prose. */
  DocComment rewrite(DocComment comment) {
    List<Table> rules =
        source.data().table("rewrites").tables(target.data().string("markup", target.dialect()));
    if (rules.isEmpty()) {
      return comment;
    }
    String names =
        Stream.concat(
                declaration.list(Roles.PARAMETERS).stream(),
                declaration.list(Roles.ATTRIBUTES).stream())
            .map(item -> Pattern.quote(item.name()))
            .collect(Collectors.joining("|", "(?:(?!)|", ")"));
    BitSet samples = Samples.inside(comment.lines());
    List<Line> lines = new ArrayList<>();
    for (Line line : comment.lines()) {
      String text = line.value();
      for (Table rule : rules) {
        if (samples.get(lines.size()) && !rule.flag("samples", false)) {
          continue;
        }
        String from =
            rule.string("from")
                .replace("{{name}}", Pattern.quote(declaration.name()))
                .replace("{{item}}", names);
        text =
            text.replaceAll(
                from,
                rule.string("to").replace("{{sigil}}", Matcher.quoteReplacement(target.sigil())));
      }
      lines.add(line.with(Text.of(text)));
    }
    DocComment rewritten = source.style().read(comment.frame(), lines);
    // KernelDoc tells members from parameters by the start of the summary, which may be gone now.
    if (!comment.has(Roles.ATTRIBUTES) || comment.has(Roles.PARAMETERS)) {
      return rewritten;
    }
    return rewritten.with(rewritten.blocks().stream().map(References::asMember).toList());
  }

  private static Block asMember(Block block) {
    return block instanceof Entry entry && entry.role().equals(Roles.PARAMETERS)
        ? new Entry(
            Roles.ATTRIBUTES,
            entry.tag(),
            entry.names(),
            entry.type(),
            entry.description(),
            entry.lines())
        : block;
  }
}
