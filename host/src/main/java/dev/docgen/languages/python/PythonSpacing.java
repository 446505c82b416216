package dev.docgen.languages.python;

import dev.docgen.language.Outline;
import dev.docgen.syntax.Node;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.Objects;
import java.util.regex.Pattern;

/** The blank lines that Black and Ruff want below a new docstring. */
final class PythonSpacing {
  private static final Pattern DEFINITION = Pattern.compile("@|(?:async )?def |class ");
  private static final String[] DEFINITIONS = {"class_definition", "function_definition"};

  private PythonSpacing() {}

  static Edit spaced(Edit insertion, Outline outline) {
    Source source = outline.source();
    String text = insertion.text().value().strip();
    if (!text.endsWith("\"\"\"") && !text.endsWith("'''")) {
      return insertion;
    }
    int at = insertion.span().start();
    int next = source.skipSpace(insertion.span().end());
    Edit widened = insertion.with(insertion.span(), insertion.text().plus("\n"));
    if (source.startsLine(at)) {
      return precedesDefinition(next, outline)
              && insertion.text().value().endsWith("\n\n")
              && source.indentAt(at).isEmpty()
          ? widened
          : insertion;
    }
    Node before = Objects.requireNonNull(outline.root()).covering(new Span(at - 1, at));
    Node owner = before.is(DEFINITIONS) ? before : before.ancestor(DEFINITIONS);
    boolean ofClass = owner != null && owner.is("class_definition");
    if (source.row(next) == source.row(at) && next < source.text().length()) {
      return unfolded(insertion, ofClass, outline);
    }
    boolean apart = source.row(next) > source.row(at) + 1 || next == source.text().length();
    return !apart && (ofClass || precedesDefinition(next, outline)) ? widened : insertion;
  }

  /** A body that leaves its header's line no longer lets the next definition follow at once. */
  private static Edit unfolded(Edit insertion, boolean ofClass, Outline outline) {
    Source source = outline.source();
    Text text = insertion.text();
    int last = text.value().lastIndexOf('\n');
    text = ofClass ? text.replace(new Span(last, last), Text.of("\n")) : text;
    int end = source.lineAt(insertion.span().end()).end();
    int next = source.skipSpace(end);
    int lacking = (source.indentAt(next).isEmpty() ? 3 : 2) - source.row(next) + source.row(end);
    if (lacking <= 0 || !precedesDefinition(next, outline)) {
      return insertion.with(insertion.span(), text);
    }
    String body = source.text(new Span(insertion.span().end(), end));
    return insertion.with(
        new Span(insertion.span().start(), end), text.plus(body + "\n".repeat(lacking)));
  }

  private static boolean precedesDefinition(int offset, Outline outline) {
    Source source = outline.source();
    int at = offset;
    while (source.text().startsWith("#", at) && source.row(at) + 1 < source.rows()) {
      at = source.skipBlanks(source.lineAt(at).end() + 1);
    }
    return DEFINITION.matcher(source.text()).region(at, source.text().length()).lookingAt();
  }
}
