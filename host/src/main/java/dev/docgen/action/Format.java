package dev.docgen.action;

import dev.docgen.document.Part;
import dev.docgen.reformat.Ruler;
import dev.docgen.reformat.layout.Formatter;
import dev.docgen.reformat.layout.Rulers;
import dev.docgen.style.Style;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Wraps, aligns and orders the comment at the cursor, or every one in a range. */
public final class Format implements Action {
  @Override
  public Outcome run(Request request) {
    Map<Part, Ruler> rulers = new HashMap<>();
    return new Rewrite(
            request,
            (part, documented) ->
                Formatter.format(
                    documented,
                    rulers.computeIfAbsent(part, key -> Rulers.of(request.arguments(), part)),
                    reflows(request, documented.style())))
        .run("format", "formatted", "the comment is already formatted");
  }

  private static boolean reflows(Request request, Style style) {
    boolean usual =
        Objects.requireNonNullElse(
            style.spacing().reflow(),
            request.document().settings().options().flag("reflow", false));
    return request.arguments().flag("reflow", usual);
  }
}
