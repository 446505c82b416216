package dev.docgen.action;

import dev.docgen.data.Bundle;
import dev.docgen.text.Refusal;

/** Something that the user can ask for. It is found by its class name, and keeps no state. */
public interface Action {
  Outcome run(Request request);

  /** Whether, without a range, it needs only the declaration at the cursor. */
  default boolean isLocal() {
    return false;
  }

  static Action named(String name) {
    Action action = Bundle.create(Action.class, Action.class.getPackageName(), name);
    if (action == null) {
      throw new Refusal("the host has no action \"" + name + "\"; run :Codedocs build");
    }
    return action;
  }
}
