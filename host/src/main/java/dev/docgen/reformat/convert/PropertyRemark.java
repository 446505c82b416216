package dev.docgen.reformat.convert;

import dev.docgen.comment.Line;
import dev.docgen.language.Item;
import dev.docgen.reformat.layout.ListMarker;
import dev.docgen.reformat.layout.OpaqueRegions;
import dev.docgen.text.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Keeps as text what a style has no syntax for: <code>The limit. (type: `int`, optional)</code>. A
 * later conversion reads it back.
 */
final class PropertyRemark {
  /** The properties of an item that an author can write, in the order of a remark. */
  static final List<String> PROPERTIES =
      List.of("name", "type", "optional", "default", "direction");

  private static final String ONE = "(?:(name|type|default|direction):\\s+`([^`]++)`|optional)";
  private static final Pattern PART = Pattern.compile(ONE);
  private static final Pattern WHOLE =
      Pattern.compile("(?:^|\\s)\\(" + ONE + "(?:,\\s+" + ONE + "){0,4}\\)(?=\\z|\\n\\n)");

  private PropertyRemark() {}

  /** Adds a remark on some properties to the end of the text, or above a sample that ends it. */
  static IndentedText add(IndentedText body, Item item, List<String> properties) {
    if (properties.isEmpty()) {
      return body;
    }
    String remark =
        properties.stream()
            .map(key -> key.equals("optional") ? key : key + ": `" + item.get(key) + "`")
            .collect(Collectors.joining(", ", "(", ")"));
    String text = body.text();
    return body.with(isRunning(body) ? (text + " " + remark).strip() : remark + "\n\n" + text);
  }

  private static boolean isRunning(IndentedText body) {
    List<Line> lines = body.lines().stream().map(line -> Line.of(Text.of(line))).toList();
    return OpaqueRegions.in(lines).isEmpty()
        && body.lines().stream()
            .allMatch(line -> IndentedText.depth(line) == 0 && ListMarker.length(line) == 0);
  }

  /** Moves what a remark in the text says into the item. */
  static CommentPart.Mention lift(CommentPart.Mention mention) {
    String text = mention.body().text();
    Matcher whole = WHOLE.matcher(text);
    // Authors end a sentence with "(optional)" themselves, and it stays theirs.
    if (!whole.find() || !whole.group().contains("`")) {
      return mention;
    }
    // Where we would not have put it, it is the author's, and must not move.
    if (isRunning(mention.body()) ? whole.end() < text.length() : whole.start() > 0) {
      return mention;
    }
    // In a list of several results, each remark is about its own.
    if (mention.body().needsOwnLine() || text.lastIndexOf("(type:", whole.start() - 1) >= 0) {
      return mention;
    }
    Item item = mention.item();
    for (Matcher part = PART.matcher(whole.group()); part.find(); ) {
      String key = part.group(1) == null ? "optional" : part.group(1);
      if (item.is(key)) {
        return mention;
      }
      item = item.with(key, part.group(2) == null ? "true" : part.group(2));
    }
    return mention.with(
        item, mention.body().with(text.substring(0, whole.start()) + text.substring(whole.end())));
  }
}
