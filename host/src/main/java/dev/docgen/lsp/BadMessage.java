package dev.docgen.lsp;

/** A message that the protocol does not allow, with the code of its error reply. */
final class BadMessage extends RuntimeException {
  static final int UNKNOWN_METHOD = -32601;
  static final int INVALID_PARAMETERS = -32602;
  static final int OLD_TEXT = -32801;
  private static final long serialVersionUID = 1;

  final int code;

  BadMessage(int code, String cause) {
    super(cause);
    this.code = code;
  }
}
