package dev.docgen.document;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.platform.ProjectFiles;
import dev.docgen.text.Regex;
import dev.docgen.text.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/**
 * Finds the functions that are declared twice, in the languages whose descriptor says what an
 * {@code include} looks like. One comment does for both places.
 */
public final class Prototypes {
  private static final int MOST_HEADERS = 16;

  private final Part part;
  private final Document document;

  /** By signature, the declaration that has the comment, else the first. */
  private final Map<String, Declaration> bearers = new HashMap<>();

  private @Nullable Set<String> inHeaders;

  public Prototypes(Part part, Document document) {
    this.part = part;
    this.document = document;
    if (part.language().descriptor().include().isPresent()) {
      for (Declaration one : part.outline().all()) {
        if (one.kind() == Kind.FUNC) {
          bearers.merge(
              signature(one),
              one,
              (first, later) ->
                  first.site().existing() == null && later.site().existing() != null
                      ? later
                      : first);
        }
      }
    }
  }

  /** Whether the comment of a function belongs to its other declaration. */
  public boolean documents(Declaration function) {
    Declaration bearer =
        function.kind() == Kind.FUNC && !bearers.isEmpty()
            ? bearers.get(signature(function))
            : null;
    return bearer != null
        && (bearer.is(Flag.ABSTRACT) != function.is(Flag.ABSTRACT)
            || (!function.is(Flag.ABSTRACT)
                && !function.is(Flag.PRIVATE)
                && inHeaders().contains(signature(function))));
  }

  /** A stub in a header counts for nothing, or the result would depend on which file came first. */
  private Set<String> inHeaders() {
    if (inHeaders == null) {
      inHeaders = new HashSet<>();
      Regex include = part.language().descriptor().include();
      for (MatchResult name :
          include.matcher(part.outline().source().text()).results().limit(MOST_HEADERS).toList()) {
        String text = ProjectFiles.included(document.origin().path(), name.group(1));
        if (part.language().forms().stream().anyMatch(form -> text.contains(form.opener()))) {
          addDocumented(document.beside(new Source(text)).partAt(0), inHeaders);
        }
      }
    }
    return inHeaders;
  }

  private static void addDocumented(Part header, Set<String> signatures) {
    for (Declaration one : header.outline().all()) {
      Part.Documented read = one.kind() == Kind.FUNC ? header.read(one, "") : null;
      if (read != null
          && read.comment().lines().stream()
              .noneMatch(line -> line.value().contains(read.style().placeholder("summary")))) {
        signatures.add(signature(one));
      }
    }
  }

  /** Outside its class, a method has the class in its name. */
  private static String signature(Declaration function) {
    String[] path =
        (function.get(Property.OWNER) + "::" + function.name())
            .replaceAll("<[^<>]*+>", "")
            .split("::", -1);
    return path[path.length - 2]
        + " "
        + path[path.length - 1]
        + function.list(Roles.PARAMETERS).stream()
            .map(item -> Exceptions.simpleName(item.type()).replace(" ", ""))
            .toList();
  }
}
