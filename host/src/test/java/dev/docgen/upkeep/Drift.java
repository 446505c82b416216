package dev.docgen.upkeep;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.text.Edit;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;

/** Makes comments look as if people had written them, and as if their code had moved on. */
final class Drift {
  /** Matches the words of prose that are written here, each of which is unique. */
  static final Pattern WORD = Pattern.compile("\\bw\\d+x\\b");

  private final Random random;
  private int words;

  Drift(Random random) {
    this.random = random;
  }

  String apply(Document document) {
    Part part = document.partAt(0);
    Map<Span, Edit> edits = new HashMap<>();
    for (Declaration declaration : part.outline().all()) {
      Part.Documented documented = part.read(declaration, "");
      if (documented != null) {
        part.replace(documented, apply(documented.comment()))
            .forEach(edit -> edits.put(edit.span(), edit));
      }
    }
    return Edit.apply(document.source(), List.copyOf(edits.values())).value();
  }

  private DocComment apply(DocComment comment) {
    List<Block> blocks = new ArrayList<>();
    boolean tall = comment.lines().size() > 1;
    for (Block block : comment.blocks()) {
      if (!(block instanceof Entry entry) || entry.role().isEmpty() || !tall) {
        blocks.add(block);
        continue;
      }
      int at = blocks.size();
      switch (random.nextInt(7)) {
        case 0 -> {}
        case 1 -> blocks.add(renamed(entry));
        case 2 -> blocks.addAll(List.of(entry, renamed(entry)));
        case 3 ->
            blocks.add(
                at > 0
                        && blocks.get(at - 1).role().equals(entry.role())
                        && blocks.get(at - 1) instanceof Entry
                    ? at - 1
                    : at,
                entry);
        case 4 -> blocks.add(continued(entry));
        default -> blocks.add(entry);
      }
    }
    List<Line> lines = new ArrayList<>();
    for (Line line : comment.with(blocks).lines()) {
      lines.add(
          random.nextInt(4) == 0
              ? line
              : line.with(
                  Text.of(
                      line.value()
                          .replace("[description]", prose())
                          .replace("[summary]", prose()))));
    }
    if (tall && random.nextInt(3) == 0) {
      lines.addAll(
          List.of(
              Line.BLANK, Line.of(Text.of(prose())), Line.BLANK, Line.of(Text.of("- " + prose()))));
    }
    return lines.isEmpty() ? comment : comment.with(List.of(new Block.Prose(lines)));
  }

  private Entry renamed(Entry entry) {
    Entry renamed = entry;
    Text name = Text.of("old" + words++);
    for (int i = 0; i < entry.names().size(); i++) {
      renamed = renamed.replace(renamed.names().get(i), name);
    }
    return renamed;
  }

  private Entry continued(Entry entry) {
    int at = entry.text().value().indexOf("[description]");
    String indent = Indent.of(entry.lines().get(0).value()) + "    ";
    return at < 0 ? entry : entry.replace(new Span(at, at), Text.of(prose() + "\n" + indent));
  }

  private String prose() {
    return "w" + words++ + "x w" + words++ + "x w" + words++ + "x.";
  }
}
