package dev.docgen.check;

import dev.docgen.language.Declaration;
import dev.docgen.language.Descriptor;
import dev.docgen.language.Kind;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.List;
import java.util.regex.Pattern;

/** What a file and its language's standard library show of which exception extends which. */
public record ExceptionFamilies(Inspection inspection) {
  private static final Pattern WORD = Pattern.compile("\\p{Lu}\\w*+");
  private static final Pattern IMPORT =
      Pattern.compile("(?:use|import|from) (?!(?:javax?|scala)\\.).*[^\\s\\\\].*");
  private static final int DEEPEST = 8;

  public boolean isStandard(String name) {
    Descriptor.Typing types = types();
    boolean known =
        types.exceptionParents().containsKey(name)
            || types.exceptionParents().containsValue(name)
            || types.catchAll().contains(name)
            || inspection.scoping().standardExceptions().contains(name);
    return known && !isImported(name);
  }

  /** Libraries have classes of their own that are named like the standard ones. */
  private boolean isImported(String name) {
    Source source = inspection.surroundings().part().outline().source();
    return inspection.surroundings().uses(name).stream()
        .limit(1)
        .anyMatch(
            at -> IMPORT.matcher(source.text(new Span(source.lineAt(at).start(), at))).matches());
  }

  /** Whether the second is a standard subclass, or an older name, of the first. */
  public boolean isParent(String name, String child) {
    return name.equals(types().exceptionParents().get(child)) && !types().catchAll().contains(name);
  }

  /** Whether the file makes a name a type that is no class, which may stand for any exception. */
  public boolean isAlias(String name) {
    Surroundings file = inspection.surroundings();
    return file.declared(name).stream().anyMatch(one -> one.kind() == Kind.TYPE)
        || inspection
            .scoping()
            .aliasInComment()
            .matcher(file.text())
            .results()
            .anyMatch(found -> found.group(1).equals(name));
  }

  /** Whether one exception is another, or may be a subclass of it. */
  public boolean mayExtend(String name, String base) {
    return types().catchAll().contains(base) || mayExtend(name, base, 0);
  }

  private boolean mayExtend(String name, String base, int depth) {
    if (name.equals(base) || depth > DEEPEST) {
      return true;
    }
    List<Declaration> own =
        inspection.surroundings().declared(name).stream()
            .filter(one -> one.kind() == Kind.CLASS)
            .toList();
    if (!own.isEmpty()) {
      return WORD.matcher(inspection.surroundings().header(own.get(0)))
          .results()
          .anyMatch(parent -> mayExtend(parent.group(), base, depth + 1));
    }
    String parent = types().exceptionParents().get(name);
    return !isStandard(name) || (parent != null && mayExtend(parent, base, depth + 1));
  }

  private Descriptor.Typing types() {
    return inspection.surroundings().part().language().types();
  }
}
