package dev.docgen.action;

import dev.docgen.check.Finding;
import dev.docgen.text.Edit;
import java.util.List;
import java.util.Map;

/**
 * What an action gives back.
 *
 * @param message for the user, or the empty string
 * @param warning whether the message says that something is still wrong
 * @param value plain maps and lists for the caller
 */
public record Outcome(
    List<Edit> edits,
    List<Finding> findings,
    String message,
    boolean warning,
    Map<String, Object> value) {
  public static Outcome of(List<Edit> edits) {
    return new Outcome(edits, List.of(), "", false, Map.of());
  }

  public static Outcome of(Map<String, Object> value) {
    return new Outcome(List.of(), List.of(), "", false, value);
  }

  public Outcome saying(String text) {
    return new Outcome(edits, findings, text, false, value);
  }

  public Outcome warningOf(String text) {
    return new Outcome(edits, findings, text, true, value);
  }

  /** Returns "1 comment" or "2 comments". */
  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
