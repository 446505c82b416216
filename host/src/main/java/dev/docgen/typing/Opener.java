package dev.docgen.typing;

import dev.docgen.comment.Form;
import dev.docgen.data.Table;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.style.Style;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An opener that the user typed, in a source from which its lines were taken out.
 *
 * @param at the start of the line that followed it
 */
public record Opener(Part part, String text, int at) {
  /** Returns the undocumented declaration whose comment belongs here, if any. */
  public @Nullable Declaration declaration() {
    return Stream.of(around(), below())
        .filter(found -> found != null && found.site().existing() == null && fits(found.kind()))
        .findFirst()
        .orElse(null);
  }

  /** Returns the usual style, in the form that the user typed. */
  public Style style(Kind kind) {
    Style style = part.style("");
    if (opens(style.form(kind))) {
      return style;
    }
    Form form = form();
    String close = form.close().strip();
    Map<String, String> escapes = new HashMap<>(style.writing().escapes());
    if (!close.isEmpty()) {
      escapes.putIfAbsent(close, close.charAt(0) + "\\" + close.substring(1));
    }
    return style
        .with("comment", form.toMap())
        .with("comments", Table.EMPTY)
        .with("escapes", escapes);
  }

  /** A rule of hashes need not be typed out. */
  private boolean opens(Form form) {
    return form.lines() ? form.opener().startsWith(text) : form.opener().equals(text);
  }

  private Form form() {
    return part.language().forms().stream()
        .filter(form -> form.opener().equals(text))
        .findFirst()
        .orElse(new Form("", "", "", false, "", false));
  }

  /** Whether a declaration of this kind can have the typed form. */
  private boolean fits(Kind kind) {
    Style style = part.style("");
    Form usual = style.form(kind);
    if (opens(usual)) {
      return true;
    }
    Form typed = form();
    if (Arrays.stream(Kind.values()).anyMatch(other -> style.form(other).opener().equals(text))) {
      return false;
    }
    if (isString(typed) || isString(usual)) {
      // Another quote will do, but not another attribute in front of it.
      return isString(typed) && isString(usual) && attribute(typed).equals(attribute(usual));
    }
    // A word such as `=begin` opens a comment in the first column only.
    return !Character.isLetter(text.charAt(text.length() - 1));
  }

  private static boolean isString(Form form) {
    return form.close().endsWith("\"") || form.close().endsWith("'");
  }

  private static String attribute(Form form) {
    return form.opener().substring(0, form.opener().indexOf(' ') + 1);
  }

  /** Returns the declaration whose body starts here, if its comment goes inside. */
  private @Nullable Declaration around() {
    Source source = part.outline().source();
    int end = source.skipSpaceBack(at);
    for (Span comment = commentAt(end - 1); comment != null; comment = commentAt(end - 1)) {
      end = source.skipSpaceBack(comment.start());
    }
    Declaration found = end == 0 ? null : part.at(end - 1, null);
    if (found == null || !isInside(found)) {
      return null;
    }
    Span gap = found.site().gap();
    return gap.length() == 0 && source.row(gap.start()) == source.row(end - 1) ? found : null;
  }

  /** Returns the declaration that starts on the next line, or after comments that start there. */
  private @Nullable Declaration below() {
    Source source = part.outline().source();
    int code = source.skipBlanks(at);
    for (Span comment = commentAt(code); comment != null; comment = commentAt(code)) {
      code = source.skipSpace(comment.end());
    }
    if (code >= source.lineAt(code).end()) {
      return null;
    }
    for (Kind kind : Arrays.asList(null, Kind.VAR)) {
      Declaration found = part.at(code, kind);
      if (found != null
          && !isInside(found)
          && found.span().start() <= code
          && code <= Math.max(found.span().start(), found.nameSpan().start())) {
        return found;
      }
    }
    return null;
  }

  private @Nullable Span commentAt(int offset) {
    Source source = part.outline().source();
    Span comment = source.span().contains(offset) ? part.outline().commentAt(offset) : null;
    return comment != null && comment.contains(offset) ? comment : null;
  }

  private static boolean isInside(Declaration declaration) {
    return declaration.site().gap().start() > declaration.span().start();
  }
}
