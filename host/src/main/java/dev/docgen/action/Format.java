package dev.docgen.action;

import dev.docgen.reformat.layout.UsualWidth;

import dev.docgen.style.Style;
import java.util.Map;
import java.util.HashMap;
import dev.docgen.reformat.layout.Formatter;
import dev.docgen.reformat.Ruler;
import java.util.Objects;
import dev.docgen.document.Part;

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
                    rulers.computeIfAbsent(part, key -> Ruler.of(request.arguments(), () -> UsualWidth.of(part))),
                    reflows(request, documented.style())))
        .run("format", "formatted", "the comment is already formatted");
  }

  private static boolean reflows(Request request, Style style) {
    boolean usual =
        Objects.requireNonNullElse(style.spacing().reflow(), request.document().settings().options().flag("reflow", false));
    return request.arguments().flag("reflow", usual);
  }
}
