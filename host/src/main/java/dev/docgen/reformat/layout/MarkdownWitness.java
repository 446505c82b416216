package dev.docgen.reformat.layout;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Asks a CommonMark parser, which shares nothing with our readers, what a comment says. */
final class MarkdownWitness {
  private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
  private static final HtmlRenderer RENDERER =
      HtmlRenderer.builder().extensions(EXTENSIONS).build();
  private static final Pattern SPACE = Pattern.compile("(?s)(<pre.*?</pre>)|\\s++");

  private MarkdownWitness() {}

  /** Whether two comments that have their blocks in the same order render alike. */
  static boolean rendersAlike(DocComment before, DocComment after) {
    return rendered(before).equals(rendered(after));
  }

  /** A doc tool cuts its tags out first, and renders the text of each by itself. */
  private static List<String> rendered(DocComment comment) {
    List<String> texts = new ArrayList<>();
    StringBuilder prose = new StringBuilder();
    for (Block block : comment.blocks()) {
      if (block instanceof Entry entry && entry.tag().length() > 0) {
        String[] parts = (entry.descriptionText() + "\n").split("\n", 2);
        texts.add(html(parts[0] + "\n" + parts[1].stripTrailing().stripIndent()));
      } else {
        prose.append(block.text().value()).append('\n');
      }
    }
    texts.add(html(prose.toString()));
    return texts;
  }

  private static String html(String markdown) {
    return SPACE
        .matcher(RENDERER.render(PARSER.parse(markdown)))
        .replaceAll(found -> found.group(1) == null ? " " : "$1");
  }
}
