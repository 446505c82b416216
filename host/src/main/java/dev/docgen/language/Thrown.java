package dev.docgen.language;

import dev.docgen.syntax.Node;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names what a statement throws if it is not simply made on the spot: a variable, a factory's
 * result, a cast, a chain of calls, or one of several. Without types, only a name such as {@code
 * ParseError} tells an exception from a builder.
 */
final class Thrown {
  private static final String NAME = "(?:[A-Z]\\w*)?(?:Exception|Error|Failure|Fault)\\b";
  private static final String PATH = "\\\\?(?:\\w++(?:\\.|::|\\\\)){0,9}";
  private static final String CONSTRUCTED =
      "(?:Object\\.assign\\(\\s*+)?new\\s++(" + PATH + NAME + ")";
  private static final String CAST = "\\((" + PATH + NAME + ")\\)\\s*+[\\w(]";
  private static final Pattern MADE =
      Pattern.compile(
          CONSTRUCTED + "|" + CAST + "|(" + PATH + NAME + ")(?:\\(|\\.new\\b|(?:\\.|::)\\w++\\()");

  /** Where methods and properties have capitals too, they look like classes. */
  private static final Pattern MADE_AMONG_CAPITALS =
      Pattern.compile(CONSTRUCTED + "|" + CAST + "|(" + NAME + ")\\.\\w++\\(");

  private static final Pattern VARIABLE = Pattern.compile("\\$?[a-z_]\\w*");
  private static final int DEEPEST = 8;

  /** How far back a variable is looked for, so that a huge function costs no more than it must. */
  private static final int REACH = 4000;

  private final Span function;
  private final Pattern made;
  private final List<String> types = new ArrayList<>();

  private Thrown(Span function, Language language) {
    this.function = function;
    this.made = language.types().capitalMembers() ? MADE_AMONG_CAPITALS : MADE;
  }

  /** {@code statement} holds the value, or is a word that the value's argument list follows. */
  static List<String> by(Node statement, Span function, Language language) {
    Node holder = VARIABLE.matcher(statement.text()).matches() ? statement.next() : statement;
    Thrown thrown = new Thrown(function, language);
    if (holder != null && (holder.same(statement) || holder.is("argument_list"))) {
      thrown.read(holder.firstChild(), 0);
    }
    return thrown.types;
  }

  private void read(@Nullable Node value, int depth) {
    if (value == null || depth > DEEPEST) {
      return;
    }
    if (value.type().matches(".*(parenthesized|ternary|conditional|binary|elvis|boolean).*")) {
      value.children().forEach(part -> read(part, depth + 1));
    } else if (VARIABLE.matcher(value.text()).matches()) {
      assignments(value);
    } else {
      madeAt(value.source().text(), value.start());
    }
  }

  /** Reads what was assigned to a variable before, or else the class that it was declared with. */
  private void assignments(Node variable) {
    String text = variable.source().text();
    int from = Math.max(function.start(), variable.start() - REACH);
    String name = Pattern.quote(variable.text());
    Matcher assignment =
        Pattern.compile("(?<![\\w.$>])" + name + "\\s*+(?::[\\w.?| ]{1,80}+)?=\\s*+")
            .matcher(text)
            .region(from, variable.start());
    int known = types.size();
    while (assignment.find()) {
      madeAt(text, assignment.end());
    }
    Matcher declaration =
        Pattern.compile("\\b(?=[A-Z]\\w*[a-z0-9][A-Z])(" + NAME + ") " + name + "\\s*+[;({=]")
            .matcher(text)
            .region(from, variable.start());
    if (types.size() == known && declaration.find()) {
      types.add(declaration.group(1));
    }
  }

  private void madeAt(String text, int offset) {
    Matcher found = made.matcher(text).region(offset, text.length());
    for (int group = found.lookingAt() ? found.groupCount() : 0; group > 0; group--) {
      if (found.group(group) != null) {
        types.add(found.group(group));
      }
    }
  }
}
