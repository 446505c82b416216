package dev.docgen.document;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the further names in an entry such as {@code a, b the factors}, which only a signature
 * tells from words.
 */
public final class SharedEntries {
  private static final Pattern NEXT = Pattern.compile("(?:,? and |, ?| ?[/|&] ?)\\$?([\\w$]++)");

  private SharedEntries() {}

  public static DocComment resolved(DocComment comment, Declaration declaration) {
    List<Block> blocks = new ArrayList<>(comment.blocks());
    blocks.replaceAll(
        block ->
            block instanceof Entry entry && entry.tag().length() > 0 && !entry.names().isEmpty()
                ? resolved(entry, comment, declaration.list(entry.role()))
                : block);
    return comment.with(blocks);
  }

  private static Entry resolved(Entry entry, DocComment comment, List<Item> items) {
    String text = entry.text().value();
    int at = entry.names().get(entry.names().size() - 1).end();
    if (at == text.length()
        || at > entry.description().start()
        || (text.charAt(at) == ' ' && !text.startsWith(" and ", at))) {
      return entry;
    }
    List<Span> names = new ArrayList<>(entry.names());
    for (Matcher next = NEXT.matcher(text);
        next.region(at, text.length()).lookingAt();
        at = next.end()) {
      String name = next.group(1);
      if (items.stream().noneMatch(item -> item.name().equals(name))
          || comment.entries(entry.role()).stream()
              .anyMatch(other -> other.nameTexts().contains(name))) {
        break;
      }
      names.add(new Span(next.start(1), next.end(1)));
    }
    int start = Math.max(entry.description().start(), Indent.end(text, at));
    return names.size() == entry.names().size() || start > entry.description().end()
        ? entry
        : new Entry(
            entry.role(),
            entry.tag(),
            names,
            entry.type(),
            new Span(start, entry.description().end()),
            entry.lines());
  }
}
