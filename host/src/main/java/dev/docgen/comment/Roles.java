package dev.docgen.comment;

/**
 * The lists that a declaration has and a comment describes, by the names that queries and styles
 * use.
 */
public final class Roles {
  public static final String PARAMETERS = "parameters";
  public static final String TYPE_PARAMETERS = "type_parameters";
  public static final String RETURNS = "returns";
  public static final String YIELDS = "yields";
  public static final String RAISES = "raises";
  public static final String ATTRIBUTES = "attributes";

  private Roles() {}
}
