package dev.docgen.action;

import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.reformat.Result;
import dev.docgen.reformat.convert.Converter;
import dev.docgen.reformat.layout.Rulers;
import dev.docgen.style.Style;
import dev.docgen.text.Refusal;
import dev.docgen.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites the comment at the cursor, or every one in a range, in another style. */
public final class Convert implements Action {
  @Override
  public Outcome run(Request request) {
    String name = request.arguments().string("name", request.style());
    Span range = request.range();
    Document document = request.document();
    Map<Part, Converter> converters = new HashMap<>();
    Refusal unknown = null;
    for (Part part :
        range == null ? List.of(document.partAt(request.cursor())) : document.parts(range)) {
      if (name.isEmpty()) {
        throw new Refusal(
            "convert needs the name of a style; use "
                + String.join(", ", part.styles().all().stream().map(Style::name).toList()));
      }
      try {
        converters.put(part, new Converter(part, name, Rulers.of(request.arguments(), part)));
      } catch (Refusal e) {
        // Of the languages in one document, only some have the style.
        unknown = e;
      }
    }
    if (unknown != null && converters.isEmpty()) {
      throw unknown;
    }
    return new Rewrite(
            request,
            (part, documented) -> {
              Converter converter = converters.get(part);
              return converter == null
                  ? new Result.Rewritten(documented.comment())
                  : converter.convert(documented);
            })
        .run("convert", "converted", "the comment is already in that style");
  }
}
