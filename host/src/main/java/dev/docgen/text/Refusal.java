package dev.docgen.text;

/** A request that cannot be served. The message is for the user: it names the cause and the fix. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }

  public Refusal(String message, Throwable cause) {
    super(message, cause);
  }
}
