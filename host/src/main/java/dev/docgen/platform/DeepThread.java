package dev.docgen.platform;

/** Makes the threads that read code. */
public final class DeepThread {
  /** Deeply nested code recurses in tree-sitter; the stack is reserved, not used, until then. */
  private static final long STACK_BYTES = 64L << 20;

  private DeepThread() {}

  public static Thread of(Runnable task, String name) {
    return new Thread(null, task, name, STACK_BYTES);
  }
}
