package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.text.Identifiers;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the other declarations that a comment may speak for. It reads them on first need. */
final class Relatives {
  private static final Pattern NAME = Pattern.compile("\\w++");

  private final Part part;
  private @Nullable Map<String, List<Declaration>> functions;

  private final Map<String, List<Entry>> entries = new HashMap<>();
  private @Nullable Boolean omitResults;

  Relatives(Part part) {
    this.part = part;
  }

  /**
   * Returns the functions of one name, this one included, where the language lets them share docs.
   */
  List<Declaration> overloads(Declaration declaration) {
    return declaration.kind() != Kind.FUNC
            || declaration.is(Flag.NESTED)
            || !part.language().descriptor().overloadsShareDocs()
        ? List.of()
        : functions().getOrDefault(key(declaration), List.of());
  }

  /** Returns a class's last constructor: any before it are overloads with no body. */
  @Nullable Declaration constructor(Declaration type) {
    Declaration found = null;
    for (Declaration one : functions().getOrDefault(type.name() + " ", List.of())) {
      found = type.span().contains(one.span()) ? one : found;
    }
    return found;
  }

  /**
   * Returns the functions to which the arguments of a call of a class, or of an instance, can go.
   */
  List<Declaration> callees(Declaration type) {
    List<Declaration> found =
        new ArrayList<>(functions().getOrDefault(type.name() + " ", List.of()));
    found.addAll(functions().getOrDefault(type.name() + " ()", List.of()));
    return found;
  }

  /** Returns what the comments here say of the parameters that have this name. */
  List<Entry> entriesFor(String name) {
    return entries.computeIfAbsent(
        name,
        key -> {
          List<Entry> found = new ArrayList<>();
          for (Declaration other : part.outline().all()) {
            Span doc = other.site().existing();
            Part.Documented documented =
                doc != null && Identifiers.occurs(name, part.outline().source().text(doc))
                    ? part.read(other, "")
                    : null;
            if (documented != null) {
              found.addAll(documented.comment().entries(Roles.PARAMETERS));
            }
          }
          found.removeIf(entry -> !entry.nameTexts().contains(name) || isPlaceholder(entry));
          return found;
        });
  }

  private boolean isPlaceholder(Entry entry) {
    return entry.descriptionText().equals(part.style("").placeholder("description"));
  }

  /** Whether a word, in any case, names a class here or a type in a signature. */
  boolean isTypeName(String word) {
    return part.outline().all().stream()
        .flatMap(
            one ->
                one.kind() == Kind.CLASS
                    ? Stream.of(one.name())
                    : NAME.matcher(signature(one)).results().map(MatchResult::group))
        .anyMatch(
            name ->
                name.equalsIgnoreCase(word)
                    && name.matches("(?!Number|Integer|Long|Double|Float|Int$)\\p{Lu}.*"));
  }

  /** A check need not have read the parameters of a function with no comment, so this is text. */
  private String signature(Declaration declaration) {
    Span signature = declaration.captures().get("signature");
    return signature == null ? "" : part.outline().source().text(signature);
  }

  /** Whether several comments here leave out a result whose type the signature states. */
  boolean omitDeclaredResults() {
    if (omitResults == null) {
      omitResults =
          part.outline().all().stream().filter(this::omitsDeclaredResult).limit(2).count() == 2;
    }
    return omitResults;
  }

  private boolean omitsDeclaredResult(Declaration function) {
    Part.Documented documented =
        function.has(Property.RETURN_TYPE) && !function.list(Roles.RETURNS).isEmpty()
            ? part.read(function, "")
            : null;
    return documented != null && !documented.comment().has(Roles.RETURNS);
  }

  private Map<String, List<Declaration>> functions() {
    if (functions == null) {
      functions =
          part.outline().all().stream()
              .filter(other -> other.kind() == Kind.FUNC)
              .collect(Collectors.groupingBy(Relatives::key));
    }
    return functions;
  }

  private static String key(Declaration function) {
    String name = function.is(Flag.CALL_HOOK) ? "()" : function.name();
    return function.get(Property.OWNER) + " " + (function.is(Flag.CONSTRUCTOR) ? "" : name);
  }
}
