package dev.docgen.reformat;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Form;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Unframed;
import dev.docgen.style.Style;
import dev.docgen.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The checks that a new comment passes before it replaces the old one. */
public final class Rereading {
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]++");

  private Rereading() {}

  /** Reads a comment from its own text, or returns null if that is no longer one comment. */
  public static @Nullable DocComment reread(Style style, DocComment comment) {
    Source text = new Source(comment.write().value());
    Frame frame = comment.frame();
    Form form = frame.form();
    String close = form.close().strip();

    // A string in single quotes gets triple ones when it grows.
    Form tripled = new Form(close.repeat(3), "", close.repeat(3), true, "", false);
    List<Form> forms = close.length() == 1 ? List.of(form, tripled) : List.of(form);
    boolean leaks =
        !form.isBlock()
            && text.text().lines().skip(1).anyMatch(line -> !form.continues(line.strip()));
    Unframed read = leaks ? null : Unframed.read(text, text.span(), frame.indent(), forms);
    return read == null
        ? null
        : MarginLeveller.level(style, style.read(read.frame(), read.lines()));
  }

  /** Whether two comments have the same words, and the same entries and headings in any order. */
  public static boolean saysTheSame(DocComment before, DocComment after) {
    return outline(before).equals(outline(after)) && words(text(before)).equals(words(text(after)));
  }

  /** Returns how often each word occurs. */
  public static Map<String, Integer> words(String text) {
    Map<String, Integer> words = new LinkedHashMap<>();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      words.merge(word.group(), 1, Integer::sum);
    }
    return words;
  }

  public static String text(DocComment comment) {
    return new Block.Prose(comment.lines()).text().value();
  }

  private static List<String> outline(DocComment comment) {
    List<String> outline = new ArrayList<>();
    for (Block block : comment.blocks()) {
      if (block instanceof Entry entry) {
        outline.add(
            entry.role() + " " + entry.tagText() + entry.nameTexts() + entry.typeText().strip());
      } else if (block instanceof Block.Heading heading) {
        outline.add(heading.title());
      }
    }
    outline.sort(null);
    return outline;
  }
}
