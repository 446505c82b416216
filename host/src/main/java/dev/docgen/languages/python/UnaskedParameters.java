package dev.docgen.languages.python;

import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Gathers the parameter lists of undocumented functions for which no other comment can speak. */
final class UnaskedParameters {
  /** A class's comment may list what any of these takes. */
  private static final Set<String> CALLEES = Set.of("__init__", "__new__", "__call__");

  /** Any list of parameters has one of these in its heading or its tags. */
  private static final Pattern LISTS = Pattern.compile("[Pp]aram|\\b[Aa]rg|\\b[Kk]ey|[Kk]warg");

  private record Function(String key, Span parameters) {}

  private final List<Function> bare = new ArrayList<>();
  private final Map<String, Integer> namesakes = new HashMap<>();

  /** Whether a class with this comment may describe the parameters of its methods. */
  static boolean mayList(String comment) {
    return LISTS.matcher(comment).find();
  }

  /** Takes note of every function, since overloads share their comments. */
  void add(String owner, String name, Span parameters, boolean unasked) {
    String key = owner + "." + name;
    namesakes.merge(key, 1, Integer::sum);
    if (unasked && !CALLEES.contains(name)) {
      bare.add(new Function(key, parameters));
    }
  }

  List<Span> spans() {
    return bare.stream()
        .filter(function -> namesakes.getOrDefault(function.key, 0) == 1)
        .map(Function::parameters)
        .toList();
  }
}
