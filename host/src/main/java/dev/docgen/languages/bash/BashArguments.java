package dev.docgen.languages.bash;

import dev.docgen.comment.Roles;
import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Property;
import dev.docgen.syntax.Node;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows a function's body, in order, to find the positional arguments that it takes. */
final class BashArguments {
  private static final Pattern POSITION = Pattern.compile("\\$\\{?[#!]?([1-9]\\d?|[@*])");
  private static final Pattern SHIFT = Pattern.compile("\\bshift\\b");

  private final Node body;
  private int shifted;
  private int count;
  private boolean variadic;

  /** Whether a number no longer tells which argument is meant. */
  private boolean lost;

  BashArguments(Node body) {
    this.body = body;
  }

  void visit(Node node) {
    if (lost) {
      return;
    }
    if (node.is("simple_expansion", "expansion")) {
      expansion(node);
    } else if (node.is("for_statement") && node.child("in") == null) {
      variadic = true;
    } else if (node.is("while_statement") && SHIFT.matcher(node.text()).find()) {
      variadic = true;
      lost = true;
    } else if (node.is("command")) {
      command(node, node.fieldCode("name"), node.fieldCode("argument"));
    }
  }

  private void expansion(Node node) {
    Matcher position = POSITION.matcher(node.text().stripLeading());
    if (!position.lookingAt()) {
      return;
    }
    String digits = position.group(1);
    if (!Character.isDigit(digits.charAt(0))) {
      variadic = true;
    } else {
      // Without braces, `$10` is `$1` and a zero.
      int number = Integer.parseInt(node.is("expansion") ? digits : digits.substring(0, 1));
      count = Math.max(count, shifted + number);
    }
  }

  private void command(Node node, String name, String argument) {
    if (name.equals("getopts")) {
      variadic = true;
    } else if (name.equals("set") && argument.equals("--")) {
      variadic |= node.text().contains("$@");
      lost = true;
    } else if (name.equals("shift")) {
      Node statement = node.parent();
      boolean certain =
          body.same(statement)
              || (statement != null && statement.is("list") && body.same(statement.parent()));
      if (certain && argument.matches("\\d?")) {
        shifted += argument.isEmpty() ? 1 : Integer.parseInt(argument);
      } else {
        variadic = true;
        lost = true;
      }
    }
  }

  void addTo(Draft function) {
    for (int position = 1; position <= count; position++) {
      function
          .add(Roles.PARAMETERS, body)
          .set(Property.NAME, "$" + position)
          .set(Property.ALIAS, String.valueOf(position));
    }
    if (variadic) {
      function
          .add(Roles.PARAMETERS, body)
          .set(Property.NAME, "$@")
          .set(Property.ALIAS, "$*")
          .flag(Flag.VARIADIC, true)
          .flag(Flag.OPEN, true);
    }
  }
}
