package dev.docgen.languages.csharp;

import dev.docgen.language.Draft;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns C#'s preprocessor lines into comments. The grammar knows them only between whole members
 * and statements, and one may well stand between a doc comment and its declaration.
 */
final class CSharpDirectives {
  private static final String IF = "//(";
  private static final String END = "//)";
  private static final Pattern DIRECTIVE =
      Pattern.compile(
          "^[ \\t\\uFEFF]*+(#)[ \\t]*+(if|elif|else|endif|region|endregion|pragma|nullable)\\b",
          Pattern.MULTILINE);

  private CSharpDirectives() {}

  /** Keeps all branches of a condition, unless they are rival halves of one construct. */
  static String mask(String text) {
    StringBuilder out = new StringBuilder(text);
    Matcher directive = DIRECTIVE.matcher(text);
    int depth = 0;
    int hiddenFrom = -1;
    int hiddenDepth = 0;
    while (directive.find()) {
      String word = directive.group(2);
      int at = directive.start(1);
      out.replace(
          at, at + IF.length(), word.equals("if") ? IF : word.equals("endif") ? END : "// ");
      if (word.equals("if")) {
        depth++;
      } else if (word.startsWith("el") && hiddenFrom < 0 && !endsWhole(text, at)) {
        hiddenFrom = at;
        hiddenDepth = depth;
      } else if (word.equals("endif") && depth-- == hiddenDepth && hiddenFrom >= 0) {
        commentOut(out, hiddenFrom, at);
        hiddenFrom = -1;
      }
    }
    return out.toString();
  }

  /** Whether the last line of code before an offset ends a member, a statement or an attribute. */
  private static boolean endsWhole(String text, int offset) {
    int end = offset;
    while (end > 0) {
      int start = text.lastIndexOf('\n', end - 1) + 1;
      String line = text.substring(start, end).strip();
      int comment = line.indexOf("//");
      String code = comment < 0 || line.endsWith(";") ? line : line.substring(0, comment).strip();
      if (!code.isEmpty() && !line.startsWith("//")) {
        return code.startsWith("#") || ";}]".indexOf(code.charAt(code.length() - 1)) >= 0;
      }
      end = start - 1;
    }
    return true;
  }

  private static void commentOut(StringBuilder text, int from, int to) {
    for (int start = text.indexOf("\n", from) + 1; start < to; ) {
      int end = text.indexOf("\n", start);
      if (end < 0 || end > to) {
        return;
      }
      text.replace(
          start,
          end,
          end - start < 2 ? " ".repeat(end - start) : "//" + " ".repeat(end - start - 2));
      start = end + 1;
    }
  }

  /** Starts a declaration at the {@code #if} that ends within its header, so its comment holds. */
  static void widen(Draft draft) {
    Node node = draft.node();
    Source source = node.source();
    Node body = node.child("block", "declaration_list", "accessor_list", "arrow_expression_clause");
    int open = 0;
    int first = source.row(node.start());
    for (int row = source.row(body == null ? node.end() : body.start()); row > first; row--) {
      open += depthChange(source, row);
    }
    int row = first - 1;
    for (; open > 0 && row >= 0 && depthChange(source, row) < 0; row--) {
      open--;
      draft.span(new Span(source.skipBlanks(source.line(row).start()), draft.span().end()));
    }
  }

  private static int depthChange(Source source, int row) {
    int start = source.skipBlanks(source.line(row).start());
    return source.text().startsWith(END, start) ? 1 : source.text().startsWith(IF, start) ? -1 : 0;
  }
}
