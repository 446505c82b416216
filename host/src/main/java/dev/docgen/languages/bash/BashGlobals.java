package dev.docgen.languages.bash;

import dev.docgen.syntax.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers the variables that a function's body uses and does not make its own. */
final class BashGlobals {
  /** Positional parameters, and what the shell itself keeps up to date. */
  private static final Pattern BUILT_IN =
      Pattern.compile(
          "\\d+|_|BASH\\w*|FUNCNAME|LINENO|OPTARG|OPTIND|PIPESTATUS|RANDOM|REPLY|SECONDS");

  private final Set<String> used = new TreeSet<>();
  private final Set<String> own = new HashSet<>();

  void visit(Node node) {
    if (node.is("variable_name")) {
      Node parent = node.parent();
      Node statement = parent != null && parent.is("variable_assignment") ? parent.parent() : null;
      // `LANG=C sort` sets the variable for that command alone.
      if ((statement == null || !statement.is("command")) && !namesFunctions(parent)) {
        used.add(node.text());
      }
    } else if (node.is("declaration_command") && isLocal(node)) {
      for (Node declared : node.children()) {
        own.add(declared.is("variable_assignment") ? declared.fieldCode("name") : declared.text());
      }
    } else if (node.is("for_statement")) {
      own.add(node.fieldCode("variable"));
    } else if (node.is("command") && node.fieldCode("name").matches("read|getopts")) {
      // Like a loop's variable, one in lower case is scratch space even without `local`.
      node.children().stream()
          .map(Node::text)
          .filter(word -> word.matches("[a-z_]\\w*"))
          .forEach(own::add);
    }
  }

  /** {@code unset -f} and {@code export -f} take functions. */
  private static boolean namesFunctions(@Nullable Node command) {
    return command != null
        && command.is("unset_command", "declaration_command")
        && command.children().stream().anyMatch(flag -> flag.text().matches("-\\w*[fF]\\w*"));
  }

  private static boolean isLocal(Node declaration) {
    return declaration.child("local", "declare", "typeset") != null
        && declaration.children().stream().noneMatch(flag -> flag.text().matches("-\\w*g\\w*"));
  }

  /** Returns the names in alphabetical order. */
  List<String> names() {
    return used.stream()
        .filter(name -> !own.contains(name) && !BUILT_IN.matcher(name).matches())
        .toList();
  }
}
