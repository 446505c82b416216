package dev.docgen.action;

import dev.docgen.document.Part;
import dev.docgen.snippet.Imports;
import dev.docgen.snippet.Insertion;
import dev.docgen.snippet.SnippetTemplate;
import dev.docgen.text.Edit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Inserts the snippet {@code name}, with the imports that it needs, and gives its {@code body} for
 * snippet engines. With {@code imports_only}, it inserts just those.
 */
public final class Snippet implements Action {
  @Override
  public Outcome run(Request request) {
    Part part = request.document().partAt(request.cursor());
    SnippetTemplate template =
        SnippetTemplate.named(part.language(), request.arguments().string("name"));
    Insertion insertion = template.recipe().write(template, part, request.cursor());
    List<Edit> edits = new ArrayList<>(Imports.lacking(template, part.outline(), insertion.edit()));
    Map<String, Object> value = new HashMap<>();
    value.put("body", insertion.body().toSnippet());
    value.put("needs_imports", !edits.isEmpty());
    if (!insertion.mirror().isEmpty()) {
      value.put("mirror", insertion.mirror());
    }
    if (!request.arguments().flag("imports_only", false)) {
      edits.add(insertion.edit());
    }
    return new Outcome(edits.stream().map(part::edit).toList(), List.of(), "", false, value);
  }
}
