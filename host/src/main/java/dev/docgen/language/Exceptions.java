package dev.docgen.language;

import static dev.docgen.comment.Roles.RAISES;

import dev.docgen.syntax.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Decides which exceptions leave a function. A query marks each {@code try} body as a {@code
 * catches} item, with a {@code type} capture for every type that is caught, or the flag {@code
 * all}. A throw that it also marks as {@code thrown} is looked into if the rules found no type.
 */
public final class Exceptions {
  private static final String CATCHES = "catches";
  private static final String THROWN = "thrown";

  private Exceptions() {}

  /** Returns the last part of a qualified name, which is what makes two exceptions the same. */
  public static String simpleName(String type) {
    int generic = type.indexOf('<');
    String name = generic > 0 ? type.substring(0, generic) : type;
    int cut =
        Math.max(name.lastIndexOf('.'), Math.max(name.lastIndexOf(':'), name.lastIndexOf('\\')));
    return name.substring(cut + 1);
  }

  /** Whether a handler passes on what it caught: {@code throw name;} or a bare {@code throw;}. */
  public static boolean rethrows(Node handler, String name) {
    return Pattern.compile(
            "\\b(?:re)?throw\\s*(?:" + Pattern.quote(name) + ")?\\s*(?:[;}]|$)", Pattern.MULTILINE)
        .matcher(handler.text())
        .find();
  }

  static void sumUp(Draft draft, Language language) {
    for (Draft statement : draft.list(THROWN)) {
      lookInto(statement.node(), draft, language);
    }
    Map<String, Draft> byName = new LinkedHashMap<>();
    for (Draft raise : draft.list(RAISES)) {
      if (!isCaught(raise, draft.list(CATCHES), language)) {
        Draft first = byName.computeIfAbsent(simpleName(raise.get(Property.TYPE)), name -> raise);
        first.flag(Flag.DECLARED, first.is(Flag.DECLARED) || raise.is(Flag.DECLARED));
      }
    }
    draft.list(RAISES).clear();
    draft.list(RAISES).addAll(byName.values());
    draft.lists().remove(CATCHES);
    draft.lists().remove(THROWN);
  }

  private static void lookInto(Node statement, Draft function, Language language) {
    List<Draft> raises = function.list(RAISES);
    int place = 0;
    for (Draft raise : raises) {
      if (raise.node().same(statement)) {
        return;
      }
      place += raise.is(Flag.DECLARED) || raise.span().start() < statement.start() ? 1 : 0;
    }
    for (String type : Thrown.by(statement, function.span(), language)) {
      raises.add(place++, new Draft(statement).set(Property.TYPE, type));
    }
  }

  private static boolean isCaught(Draft raise, List<Draft> guards, Language language) {
    for (Draft guard : guards) {
      if (!guard.span().contains(raise.span())) {
        continue;
      }
      if (guard.is(Flag.ALL)) {
        return true;
      }
      for (Node caught : guard.allCaptured("type")) {
        if (catches(simpleName(caught.code()), simpleName(raise.get(Property.TYPE)), language)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean catches(String handler, String thrown, Language language) {
    Map<String, String> parents = language.types().exceptionParents();
    String type = thrown;
    String top = thrown;
    for (; !type.isEmpty(); type = parents.getOrDefault(type, "")) {
      if (type.equals(handler)) {
        return true;
      }
      top = type;
    }
    // A chain that ends at a catch-all type, as SystemExit's does, passes the other ones by.
    return language.types().catchAll().contains(handler)
        && !language.types().catchAll().contains(top);
  }
}
