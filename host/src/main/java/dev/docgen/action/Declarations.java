package dev.docgen.action;

import dev.docgen.language.DocSite;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Lists the declarations that a command would work on, for the hooks around its edits. */
public final class Declarations implements Action {
  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public Outcome run(Request request) {
    List<Map<String, Object>> found = new ArrayList<>();
    List<Request.Target> targets = new ArrayList<>(request.targets());
    targets.sort(Comparator.comparingInt(target -> start(target.declaration().site())));
    for (Request.Target target : targets) {
      Map<String, Object> declaration = target.declaration().toMap();
      declaration.put("language", target.part().language().key());
      declaration.put("range", target.declaration().span());
      int start = start(target.declaration().site());
      int at = Math.min(start, request.document().source().text().length());
      found.add(Map.of("declaration", declaration, "site", new Span(at, at)));
    }
    return Outcome.of(Map.of("declarations", found));
  }

  /** Returns a place in the first line that an edit of the comment can change. */
  private static int start(DocSite site) {
    if (site.existing() != null) {
      return site.existing().start();
    }
    boolean nextLine = site.before().startsWith("\n") && site.after().isEmpty();
    return site.gap().start() + (nextLine ? 1 : 0);
  }
}
