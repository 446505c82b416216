package dev.docgen.language.headers;

import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Reader;
import dev.docgen.language.Sites;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reader for languages whose descriptor describes their declarations' headers. */
public final class Headers {
  private Headers() {}

  public static Reader open(Language language, Source source) {
    Syntax syntax = Syntax.of(language);
    Code code = new Code(source, syntax.literals());
    return new HeaderReader(syntax, code, new Sites(language, source, code::commentAt));
  }

  private record HeaderReader(Syntax syntax, Code code, Sites sites) implements Reader {
    @Override
    public List<Declaration> read(Span range, boolean locals) {
      List<Declaration> declarations = new ArrayList<>();
      for (Enclosure scope : Walk.scopes(syntax, code, range)) {
        Header header = scope.header();
        if (header != null
            && scope.span().intersects(range)
            && (locals || header.kind() != Kind.VAR || !scope.isLocal())) {
          declarations.add(new Summary(syntax, scope, header).declaration(code.source(), sites));
        }
      }
      declarations.sort(Comparator.comparingInt(declaration -> declaration.span().start()));
      return declarations;
    }

    @Override
    public @Nullable Span commentAt(int offset) {
      return code.commentAt(offset);
    }
  }
}
