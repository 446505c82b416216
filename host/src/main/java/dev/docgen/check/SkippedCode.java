package dev.docgen.check;

import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.text.Span;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Counts the code that a check cannot see because it does not parse. */
public final class SkippedCode {
  private SkippedCode() {}

  /** Returns the number of such lines. A slip inside one function's body hides no declaration. */
  public static int lines(Part part, Span range) {
    Outline outline = part.outline();
    List<Span> errors = outline.errors(range);
    if (errors.isEmpty()) {
      return 0;
    }
    NavigableMap<Integer, Span> bodies = new TreeMap<>();
    for (Declaration declaration : outline.all()) {
      Span body = declaration.captures().get("body");
      if (body != null && declaration.kind() == Kind.FUNC && !declaration.is(Flag.NESTED)) {
        bodies.put(body.start(), body);
      }
    }
    BitSet rows = new BitSet();
    for (Span error : errors) {
      Map.Entry<Integer, Span> body = bodies.floorEntry(error.start());
      if (body == null || !body.getValue().contains(error) || outline.isLarge(error)) {
        rows.set(
            outline.source().row(error.start()),
            outline.source().row(Math.max(error.start(), error.end() - 1)) + 1);
      }
    }
    return rows.cardinality();
  }
}
