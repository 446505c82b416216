package dev.docgen.syntax;

import dev.docgen.text.Source;
import dev.docgen.text.Utf8;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.treesitter.TSLanguage;
import org.treesitter.TSQuery;
import org.treesitter.TSQueryException;

/** Says where and why a query does not compile. */
final class QueryFault {
  private static final Pattern NATIVE =
      Pattern.compile("Invalid query: (?:TSQueryError)?(\\w+) at offset (\\d+)");

  private QueryFault() {}

  static String describe(TSLanguage language, String text, String origin, RuntimeException fault) {
    String message = String.valueOf(fault.getMessage());
    Source source = new Source(text);
    Matcher found = NATIVE.matcher(message);
    if (!found.find()) {
      return origin
          + ":"
          + predicateLine(language, source, message)
          + ": "
          + message.lines().findFirst().orElse("");
    }
    int offset = Utf8.offset(text, Integer.parseInt(found.group(2)));
    // tree-sitter-ng gives each fault the name of the next one in its list.
    String what =
        switch (found.group(1)) {
          case "Field" -> "the grammar has no such node type";
          case "Capture" -> "the grammar has no such field";
          case "Structure" -> "the pattern has no such capture";
          case "Language" -> "the grammar never builds this shape";
          default -> "invalid syntax";
        };
    String rest = text.substring(offset, source.lineAt(offset).end()).strip();
    return origin
        + ":"
        + (source.row(offset) + 1)
        + ": the query does not compile: "
        + what
        + (rest.isEmpty() ? "" : " at `" + rest + "`");
  }

  /** A bad predicate has no offset: its line is the first at which the text fails in this way. */
  private static int predicateLine(TSLanguage language, Source source, String message) {
    for (int row = 0; row < source.rows(); row++) {
      try {
        new TSQuery(language, source.text().substring(0, source.line(row).end())).close();
      } catch (TSQueryException | IllegalArgumentException e) {
        if (message.equals(e.getMessage())) {
          return row + 1;
        }
      }
    }
    return 1;
  }
}
