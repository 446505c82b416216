package dev.docgen.action;

import dev.docgen.typing.Tagging;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Lists what can be typed at the cursor in a doc comment: with {@code what} set to {@code tags},
 * the tags after the typed {@code sigil}, else the parameters that are still undocumented.
 */
public final class Complete implements Action {
  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public Outcome run(Request request) {
    Tagging tagging = new Tagging(request.document().partAt(request.cursor()), request.cursor());
    List<Map<String, String>> offers = new ArrayList<>();
    if (request.arguments().string("what").equals("tags")) {
      String sigil = request.arguments().string("sigil");
      for (String tag : tagging.tags()) {
        offers.add(offer(sigil, tag, ""));
        tagging.parametersFor(tag).forEach(name -> offers.add(offer(sigil, tag, name)));
      }
    } else {
      tagging.undocumented().forEach(name -> offers.add(Map.of("word", tagging.spelled(name))));
    }
    return Outcome.of(Map.of("offers", offers));
  }

  /** An offer holds the arguments of {@link InsertTag}. */
  private static Map<String, String> offer(String sigil, String tag, String parameter) {
    String word = (sigil + tag + " " + parameter).strip();
    return Map.of("word", word, "tag", tag, "parameter", parameter);
  }
}
