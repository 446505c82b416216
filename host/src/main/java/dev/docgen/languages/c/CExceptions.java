package dev.docgen.languages.c;

import static dev.docgen.comment.Roles.RAISES;

import dev.docgen.language.Draft;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a C++ function throws and catches. */
final class CExceptions {
  /** A call looks like a construction, so only its name tells a factory from a type. */
  private static final Pattern FACTORY =
      Pattern.compile(
          "(?:^|::)(?:(?:make|create|build|new|get|from|to)(?:[_A-Z].*)?|move)$|[.(]|->");

  private CExceptions() {}

  static void refine(Draft function) {
    for (Draft raise : function.list(RAISES)) {
      String type = raise.get(Property.TYPE);
      Matcher factory = FACTORY.matcher(type);
      if (factory.find()) {
        // `Error::create()` makes an Error.
        boolean ofClass = type.endsWith("::create") || type.endsWith("::make");
        raise.set(Property.TYPE, ofClass ? type.substring(0, type.lastIndexOf("::")) : "");
      }
    }
    function.list(RAISES).removeIf(raise -> !raise.has(Property.TYPE));
    function.list("catches").forEach(CExceptions::handlers);
  }

  /** {@code throw(A, B)} is all that can leave a function, whatever its body throws. */
  static void specification(Draft draft, Node specifier) {
    draft.list(RAISES).clear();
    for (Node type : specifier.children()) {
      draft.add(RAISES, type).set(Property.TYPE, type.code()).flag(Flag.DECLARED, true);
    }
  }

  private static void handlers(Draft guard) {
    for (Node handler = guard.node().next(); handler != null; handler = handler.next()) {
      Node list = handler.field("parameters");
      Node caught = list == null ? null : list.firstChild();
      Node type = caught == null ? null : caught.field("type");
      Node name = caught == null ? null : Declarator.of(caught.field("declarator")).name();
      if (list != null && !Exceptions.rethrows(handler, name == null ? "" : name.text())) {
        guard.flag(Flag.ALL, guard.is(Flag.ALL) || type == null);
        if (type != null) {
          guard.capture("type", type);
        }
      }
    }
  }
}
