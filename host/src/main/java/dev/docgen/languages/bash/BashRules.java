package dev.docgen.languages.bash;

import static dev.docgen.comment.Roles.ATTRIBUTES;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Bash: a function's interface is whatever its body reads, writes and returns. */
public final class BashRules implements Rules {
  /** Valid shell that derails the grammar, often for the rest of the file, with stand-ins. */
  private static final Map<Pattern, String> STAND_INS =
      Map.of(
          Pattern.compile("\\\\[\\\\;()]|(?<= \")\\(\\("), "..",
          Pattern.compile("(?<= )<>"), "< ",
          Pattern.compile("(?<=\\s)\\[(?= [-!\"$])"), ":",
          Pattern.compile("(\\bfor \\w++) do\\b"), "$1;do");

  /** An extended glob, such as {@code @(a|b)}. */
  private static final Pattern GLOB =
      Pattern.compile("(?<!\\$)[@?*+!]\\((?:[^()\\n\"'`]++|\\([^()\\n\"'`]*+\\)){1,20}+\\)");

  @Override
  public String prepare(String text) {
    String prepared = GLOB.matcher(text).replaceAll(glob -> "_".repeat(glob.group().length()));
    for (Map.Entry<Pattern, String> standIn : STAND_INS.entrySet()) {
      prepared = standIn.getKey().matcher(prepared).replaceAll(standIn.getValue());
    }
    return prepared;
  }

  @Override
  public void refine(Draft draft) {
    draft.flag(Flag.PRIVATE, draft.name().startsWith("_"));
    Node body = draft.captured("body");
    if (body == null) {
      return;
    }
    BashArguments arguments = new BashArguments(body);
    BashGlobals globals = new BashGlobals();
    Set<String> streams = new TreeSet<>(Comparator.reverseOrder());
    Set<String> statuses = new TreeSet<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(body));
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      arguments.visit(node);
      globals.visit(node);
      String command = node.is("command") ? node.fieldCode("name") : "";
      if (prints(node, command)) {
        streams.add(stream(node, draft.node()));
      } else if (command.equals("return") && node.field("argument") != null) {
        String status = node.fieldCode("argument");
        statuses.add(status.matches("\\d+") ? status : "");
      }
      List<Node> children = node.is("function_definition") ? List.of() : node.children();
      for (int i = children.size() - 1; i >= 0; i--) {
        pending.push(children.get(i));
      }
    }
    streams.remove("");
    globals.names().forEach(name -> draft.add(ATTRIBUTES, body).set(Property.NAME, name));
    arguments.addTo(draft);
    streams.forEach(name -> draft.add("outputs", body).set(Property.NAME, name));
    // A status that is computed may be any, so then one line speaks of them all.
    for (String status : statuses.contains("") ? Set.of("") : statuses) {
      draft.add("statuses", body).set(Property.NAME, status);
    }
  }

  private static boolean prints(Node node, String command) {
    return command.equals("echo")
        || command.equals("cat")
        || (command.equals("printf") && !node.fieldCode("argument").equals("-v"));
  }

  /** Returns where a command's output ends up, or the empty string for a file or a variable. */
  private static String stream(Node command, Node function) {
    Node inner = command;
    for (Node node = command; node != null; inner = node, node = node.parent()) {
      if (node.is("command_substitution", "process_substitution")
          || (node.is("pipeline") && inner.end() < node.end())) {
        return "";
      }
      String target = target(node);
      if (target != null) {
        return target.matches("2|/dev/stderr") ? "STDERR" : "";
      }
      if (node.same(function)) {
        break;
      }
    }
    return "STDOUT";
  }

  /** Returns where the redirections of a statement send its standard output, if anywhere. */
  private static @Nullable String target(Node statement) {
    if (!statement.is(
        "command", "redirected_statement", "heredoc_redirect", "function_definition")) {
      return null;
    }
    for (Node redirect : statement.children()) {
      String nested = redirect.is("heredoc_redirect") ? target(redirect) : null;
      if (nested != null) {
        return nested;
      }
      if (redirect.is("file_redirect") && redirect.text().matches("(?s)[1&]?>.*")) {
        return redirect.fieldCode("destination");
      }
    }
    return null;
  }
}
