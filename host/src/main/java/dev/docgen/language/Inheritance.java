package dev.docgen.language;

import dev.docgen.comment.Roles;
import dev.docgen.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the methods that override one in the same file, where no keyword says so. */
public final class Inheritance {
  private static final Pattern WORD = Pattern.compile("[\\w$]++");
  private static final Pattern TYPE_ARGUMENTS = Pattern.compile("<[^<>]*+>|\\[[^\\[\\]]*+]");

  private final Outline outline;
  private final Map<String, List<Declaration>> methods = new HashMap<>();
  private final Map<String, Declaration> types = new HashMap<>();

  public Inheritance(Outline outline) {
    this.outline = outline;
    for (Declaration declaration : outline.all()) {
      if (declaration.kind() == Kind.CLASS || declaration.kind() == Kind.TYPE) {
        types.putIfAbsent(declaration.name(), declaration);
      } else if (declaration.is(Flag.METHOD) && !declaration.is(Flag.CONSTRUCTOR)) {
        methods
            .computeIfAbsent(
                declaration.get(Property.OWNER) + " " + declaration.name(),
                key -> new ArrayList<>())
            .add(declaration);
      }
    }
  }

  /** Whether a method takes its text from one that it overrides, now or once that has a comment. */
  public boolean documents(Declaration method) {
    Declaration owner =
        method.is(Flag.METHOD) && !method.is(Flag.CONSTRUCTOR) ? outline.owner(method) : null;
    Set<String> seen = new HashSet<>(Set.of(method.get(Property.OWNER)));
    Deque<Declaration> pending = new ArrayDeque<>(owner == null ? List.of() : List.of(owner));
    while (!pending.isEmpty()) {
      for (String base : bases(pending.pop())) {
        Declaration type = seen.add(base) ? types.get(base) : null;
        if (type == null) {
          continue;
        }
        if (methods.getOrDefault(base + " " + method.name(), List.of()).stream()
            .anyMatch(
                other ->
                    other.list(Roles.PARAMETERS).size() == method.list(Roles.PARAMETERS).size())) {
          return true;
        }
        pending.push(type);
      }
    }
    return false;
  }

  /** Returns the words after a type's name on its line, less type arguments and parameters. */
  private List<String> bases(Declaration type) {
    Span name = type.captures().get("name");
    if (name == null || !type.list(Roles.PARAMETERS).isEmpty()) {
      return List.of();
    }
    String rest =
        outline.source().text(new Span(name.end(), outline.source().lineAt(name.end()).end()));
    String header = TYPE_ARGUMENTS.matcher(rest.split("[{#]|//", 2)[0]).replaceAll("");
    return WORD.matcher(header).results().map(MatchResult::group).toList();
  }
}
