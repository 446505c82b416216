package dev.docgen.language;

import java.util.Locale;

/**
 * The texts that shared code knows of a declaration or an item. A query may add any others for
 * templates.
 */
public enum Property {
  /** Which way the data of a parameter goes: {@code in}, {@code out} or {@code in,out}. */
  DIRECTION,
  /** As a comment gives it. */
  NAME,
  /** As the code spells it. */
  TYPE,
  /** A parameter's default value. */
  DEFAULT,
  /** Another name by which a comment may know an item. */
  ALIAS,
  /** The names, with spaces between, that a pattern binds besides its members. */
  PARTS,

  /** The marks before the name of an open list. */
  STARS,
  /** Which of several results an item is. */
  POSITION,
  /** The name of the class around a declaration. */
  OWNER,
  /** The name of the parameter that stands for the instance, which is in no list. */
  RECEIVER,

  /** The result that the signature states. */
  RETURN_TYPE,
  /** Where the comment goes, if not where the language's descriptor says. */
  PLACEMENT,
  /** The key of the comment's delimiters in the style, if not its kind. */
  FORM;

  private final String key = name().toLowerCase(Locale.ROOT);

  /** Returns the name in queries, format strings and Lua. */
  public String key() {
    return key;
  }
}
