package dev.docgen.language;

import java.util.Locale;

/**
 * What shared code knows to be true of a declaration or an item. A query sets one by its {@link
 * #key}, and may add any others for templates.
 */
public enum Flag {
  /** A function of a class. */
  METHOD,
  /** A variable of a class. */
  MEMBER,
  /** Makes an instance, and so has no result. */
  CONSTRUCTOR,
  /** A method besides the constructor that runs when its class, or an instance, is called. */
  CALL_HOOK,
  /** Left out of ranges. */
  LOCAL,
  /** A function with no name that has a comment, such as a callback. Only some checks take it. */
  ANONYMOUS,
  /** Inside a function. */
  NESTED,
  /** A function that is a variable's value. */
  BOUND,
  /** An anonymous function whose exceptions are those of the function around it. */
  INLINE,
  /** Not one that users of the code would look up. */
  PRIVATE,
  /** Takes its text from what it overrides. */
  OVERRIDE,
  /** One of several signatures of a single function. */
  OVERLOAD,
  /** Has no body. */
  ABSTRACT,
  /** Has a body that does nothing yet. */
  STUB,
  /** Gives a promise, whatever it returns. */
  ASYNC,
  /** Gives an iterator, whatever it returns. */
  GENERATOR,
  /** Its comment is input for a program, such as the pattern of a lexer. */
  DOC_IS_DATA,

  /** Surely has no receiver. */
  UNBOUND,
  /** A comment may or may not describe a result. */
  UNSURE_RESULT,
  /** Throws only before its last statement, as a guard does. */
  ONLY_GUARDS,
  /** Gives the value of its last expression. */
  IMPLICIT_RESULT,
  /**
   * A declaration, or one of its parameters, that takes arguments which the signature does not
   * name.
   */
  OPEN,
  /** A pattern that also takes members which it does not name. */
  OPEN_MEMBERS,

  /** An item that a call may leave out. */
  OPTIONAL,
  /** An item that takes any number of arguments. */
  VARIADIC,
  /** An item for which a comment may use any name. */
  UNNAMED,
  /** An item that has no name at all, and so gets no entry. */
  NAMELESS,
  /** The type of an item also allows another {@link Property#DIRECTION}. */
  DIRECTION_GUESSED,
  /** The code does not state the type. */
  INFERRED,
  /** The signature states the item. */
  DECLARED,
  /** An item that no check asks for. */
  IMPLICIT,
  /** An item that has a comment of its own. */
  DESCRIBED,
  /** An attribute of each instance. */
  INSTANCE,
  /** An attribute of the class itself. */
  STATIC,
  /** An attribute that the constructor sets. */
  IN_CONSTRUCTOR,
  /** A handler that catches every exception. */
  ALL;

  private final String key = name().toLowerCase(Locale.ROOT);

  /** Returns the name in queries, format strings and Lua. */
  public String key() {
    return key;
  }
}
