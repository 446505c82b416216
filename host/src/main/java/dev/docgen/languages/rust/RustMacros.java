package dev.docgen.languages.rust;

import dev.docgen.syntax.Grammar;
import dev.docgen.syntax.Node;
import dev.docgen.syntax.Tree;
import dev.docgen.text.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the wrapping off the items in macros such as {@code cfg_if!}. To a macro that does not
 * expect one, a new comment is a token that breaks the build. So a range documents only the items
 * of the well-known macros, and of those that the file defines as taking items.
 */
final class RustMacros {
  private static final int DEEPEST = 8;

  /** A line that opens such a macro, or one that starts with a closing brace. */
  private static final Pattern EDGE =
      Pattern.compile(
          "(?m)^([ \\t]*+)(?:(}(?=;?[ \\t]*+(?://.*)?$))|(?:\\w++::){0,3}+"
              + "(?:cfg_\\w++|feature|thread_local|task_local|lazy_static)! *+\\{(?= *+(?://|$)))");

  private static final Pattern BRANCH =
      Pattern.compile("(?m)^([ \\t]*+)(?:(?:} *+else ++)?if #\\[[^\\]]*+] *+\\{|}(?: else \\{)?)");
  private static final Pattern REF = Pattern.compile("\\bstatic ref\\b");

  private static final Pattern KNOWN =
      Pattern.compile("cfg_if|thread_local|task_local|lazy_static");

  /** Starts the lines of a macro that is only named like one that takes items. */
  private static final char UNPROVEN = '\f';

  private record Opener(String indent, int start, int end) {}

  private RustMacros() {}

  /** A macro ends at the next brace of its own indentation; that its items parse proves it. */
  static String unwrap(String text) {
    if (!text.contains("! {") && !text.contains("!{")) {
      return text;
    }
    StringBuilder out = new StringBuilder(text);
    Deque<Opener> open = new ArrayDeque<>();
    for (Matcher edge = EDGE.matcher(text); edge.find(); ) {
      if (edge.group(2) == null && open.size() < DEEPEST) {
        open.push(new Opener(edge.group(1), edge.end(1), edge.end()));
      } else if (edge.group(2) != null
          && !open.isEmpty()
          && open.peek().indent.equals(edge.group(1))) {
        unwrap(text, out, open.pop(), edge.start(2));
      }
    }
    return out.toString();
  }

  static boolean mayRefuseDocs(Node item) {
    return item.source().text().charAt(item.source().lineAt(item.start()).start()) == UNPROVEN;
  }

  private static void unwrap(String text, StringBuilder out, Opener opener, int close) {
    String body = out.substring(opener.end, close);
    String head = out.substring(opener.start, opener.end);
    String items =
        head.contains("cfg_if")
            ? withoutBranches(body)
            : REF.matcher(body).replaceAll("static    ");
    String name = head.replaceAll("^.*::|!.*", "");
    Matcher definition =
        Pattern.compile("macro_rules! *+" + name + "\\s*+[{(](?s:.{0,400}?)=>").matcher(text);
    boolean defined = definition.find();
    if (defined && !definition.group().matches("(?s).*: ?item\\b.*")) {
      return;
    }
    if (!defined && !KNOWN.matcher(name).matches()) {
      items = items.replaceAll("\n[ \t]", "\n" + UNPROVEN);
    }
    try (Tree tree = Tree.parse(Grammar.bundled("rust"), new Source(items + ";"))) {
      if (!tree.root().hasError()) {
        out.replace(opener.start, close + 1, separator(head) + items + ";");
      }
    }
  }

  private static String withoutBranches(String body) {
    Matcher branch = BRANCH.matcher(body);
    String indent = branch.find() ? branch.group(1) : "";
    return branch.replaceAll(
        line ->
            line.group(1).equals(indent)
                ? indent + separator(line.group().substring(indent.length()))
                : Matcher.quoteReplacement(line.group()));
  }

  /** An empty statement keeps what stands above a macro from its first item. */
  private static String separator(String code) {
    return ";" + code.substring(1).replaceAll("[^\\n]", " ");
  }
}
