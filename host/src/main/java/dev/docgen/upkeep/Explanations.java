package dev.docgen.upkeep;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.text.Identifiers;
import java.util.List;
import java.util.regex.Pattern;

/** Other reasons than a stale comment for an entry whose name the signature lacks. */
record Explanations(Subject subject, Outline outline) {
  private static final Pattern LABEL =
      Pattern.compile(
          "TODO|FIXME|XXX|NOTE|Notes?|N\\.?B|Returns?|Yields?|Raises|Examples?|Warning|WARNING"
              + "|Defaults?|Deprecated|Important|See|Usage");

  private static final List<String> BUNDLES = List.of("args", "argv");

  boolean cover(String name) {
    return LABEL.matcher(name).matches()
        || isInHeader(name)
        || isKey(name)
        || isForAMethod(name)
        || isIntercepted();
  }

  /**
   * Whether the comment may describe another call than the function's own. This is too weak to rule
   * out a rename, but it keeps the entry from being pruned.
   */
  boolean mayCover(String name) {
    return isForAnInnerFunction(name) || isInAParametersType(name) || isUnpacked(name);
  }

  /** A decorator or a factory may describe the function that it returns. */
  private boolean isForAnInnerFunction(String name) {
    Declaration outer = subject.function();
    return !outer.list(Roles.RETURNS).isEmpty()
        && outline.all().stream()
            .anyMatch(
                inner ->
                    outer.span().contains(inner.span()) && inner.hasItem(Roles.PARAMETERS, name));
  }

  /** The type of a callback names its parameters, and that of a record its fields. */
  private boolean isInAParametersType(String name) {
    Pattern declared =
        Pattern.compile(
            "[({][^)}]*?(?:(?<![\\w$])"
                + Pattern.quote(name)
                + "\\??:|[\\w*] ?(?<![\\w$])"
                + Pattern.quote(name)
                + "[,)])");
    return subject.function().list(Roles.PARAMETERS).stream()
        .anyMatch(item -> declared.matcher(item.type()).find());
  }

  /** A program's entry and a binding for a script get their arguments in one bundle. */
  private boolean isUnpacked(String name) {
    return BUNDLES.stream().anyMatch(bundle -> subject.function().hasItem(Roles.PARAMETERS, bundle))
        && Identifiers.occurs(name, subject.body());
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
    Declaration owner = subject.declaration();
    String quoted = "[\"']" + Pattern.quote(name) + "[\"']";
    return Pattern.compile(
            "(?:\\w\\[|\\.(?:get|pop)\\w*+\\()" + quoted + "(?!] = )|" + quoted + " (?:not )?in ")
        .matcher(
            owner.kind() == Kind.CLASS && subject.function().list(Roles.PARAMETERS).isEmpty()
                ? outline.source().text(owner.span())
                : subject.body())
        .find();
  }

  private boolean isIntercepted() {
    Declaration type = subject.declaration();
    return type.kind() == Kind.CLASS
        && outline
            .language()
            .descriptor()
            .scoping()
            .interceptedCalls()
            .finds(outline.source().text(type.header()));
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
                        && method.hasItem(Roles.PARAMETERS, name));
  }
}
