package dev.docgen.lsp;

import dev.docgen.check.Inspector;
import dev.docgen.check.Preset;
import dev.docgen.comment.Roles;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Edit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets comments follow the signatures that the user has just changed, and mends nothing else. */
final class Following {
  private Following() {}

  /** With {@code onlyRenames}, parameters that came or went are left, as the user may go on. */
  static List<Edit> edits(OpenFile file, Trees trees, boolean onlyRenames) {
    Review review = file.review();
    if (review == null
        || !review.source().equals(file.source())
        || !review.held().isEmpty()
        || review.ancestry().pasts().values().stream()
            .allMatch(past -> past.changedNames().isEmpty())) {
      return List.of();
    }
    Map<String, Ancestry.Past> pasts = review.ancestry().pasts();
    Set<String> names =
        pasts.values().stream().map(past -> past.latest().name()).collect(Collectors.toSet());
    List<Edit> edits = new ArrayList<>();
    for (Declaration known : review.declarations()) {
      Ancestry.Past past =
          names.contains(known.name()) ? pasts.get(Ancestry.key(known, review.source())) : null;
      Set<String> changed = past == null ? Set.of() : past.changedNames();
      if (past != null && onlyRenames) {
        changed.retainAll(
            Stream.of(Roles.PARAMETERS, Roles.TYPE_PARAMETERS)
                .flatMap(role -> past.lineage(known, role).successors().keySet().stream())
                .toList());
      }
      Part part = changed.isEmpty() ? null : file.partAround(known.header(), trees);
      if (part != null) {
        edits.addAll(
            mend(part, known, changed, new Inspector(part, new HashMap<>(review.habits()))));
      }
    }
    return edits;
  }

  /** A class's comment may list what its constructor takes. */
  private static List<Edit> mend(
      Part part, Declaration function, Set<String> changed, Inspector inspector) {
    List<Edit> edits = new ArrayList<>();
    Declaration owner = function.is(Flag.CONSTRUCTOR) ? part.outline().owner(function) : null;
    for (Declaration one : owner == null ? List.of(function) : List.of(owner, function)) {
      Part.Documented documented = inspector.read(one);
      if (documented != null) {
        edits.addAll(
            part.replace(
                documented,
                inspector
                    .mendOnly(
                        documented,
                        finding ->
                            finding.rule().preset() == Preset.CORE
                                && changed.contains(finding.about()),
                        false)
                    .comment()));
      }
    }
    return edits;
  }
}
