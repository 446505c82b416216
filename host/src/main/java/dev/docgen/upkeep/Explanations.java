package dev.docgen.upkeep;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.text.Identifiers;
import java.util.regex.Pattern;

/** Other reasons than a stale comment for an entry whose name the signature lacks. */
record Explanations(Subject subject, Outline outline) {
  private static final Pattern LABEL =
      Pattern.compile(
          "TODO|FIXME|XXX|NOTE|Notes?|N\\.?B|Returns?|Yields?|Raises|Examples?|Warning|WARNING");

  boolean cover(String name) {
    return LABEL.matcher(name).matches() || isInHeader(name) || isKey(name) || isForAMethod(name);
  }

  /** A decorator that quotes the name may take it, and a signature may have it in a comment. */
  private boolean isInHeader(String name) {
    Declaration function = subject.function();
    int start = function.span().start();
    String header = outline.source().text(function.header());
    for (int at = Identifiers.next(name, header, 1);
        at >= 0;
        at = Identifiers.next(name, header, at + 1)) {
      boolean found =
          start + at < function.nameSpan().start()
              ? "\"'".indexOf(header.charAt(at - 1)) >= 0
              : outline.commentAt(start + at) != null;
      if (found && !subject.documented().span().contains(start + at)) {
        return true;
      }
    }
    return false;
  }

  /** Some authors list the keys of a dictionary in the place of its parameter. */
  private boolean isKey(String name) {
    String quoted = "[\"']" + Pattern.quote(name) + "[\"']";
    return Pattern.compile(
            "(?:\\w\\[|\\.(?:get|pop)\\()" + quoted + "(?!] = )|" + quoted + " (?:not )?in ")
        .matcher(subject.body())
        .find();
  }

  /** A base class may hand the arguments of a call to any method. */
  private boolean isForAMethod(String name) {
    Declaration type = subject.declaration();
    return type.kind() == Kind.CLASS
        && outline.all().stream()
            .anyMatch(
                method ->
                    type.span().contains(method.span())
                        && method.is(Flag.METHOD)
                        && method.list(Roles.PARAMETERS).stream()
                            .anyMatch(item -> item.name().equals(name)));
  }
}
