package dev.docgen.check;

import dev.docgen.comment.Roles;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Outline;
import dev.docgen.text.Identifiers;
import dev.docgen.text.Regex;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rest of a file says about a comment. Nothing is worked out before a rule asks. */
public final class Surroundings {
  private static final int LONGEST_HEADER = 1000;

  /** How many comments make a habit. */
  private static final int HABIT = 2;

  private final Part part;
  private final Outline outline;
  private final Map<String, Boolean> habits;
  private final Map<Regex, Boolean> found = new HashMap<>();
  private final Map<String, List<Integer>> uses = new HashMap<>();
  private @Nullable NavigableMap<Integer, Span> comments;
  private @Nullable Map<String, List<Declaration>> named;

  Surroundings(Part part, Map<String, Boolean> habits) {
    this.habits = habits;
    this.part = part;
    this.outline = part.outline();
  }

  public Part part() {
    return part;
  }

  public String text() {
    return outline.source().text();
  }

  public boolean has(Regex pattern) {
    return found.computeIfAbsent(pattern, key -> pattern.finds(text()));
  }

  /** Returns where a name stands outside the doc comments. */
  public List<Integer> uses(String name) {
    return uses.computeIfAbsent(
        name,
        key -> {
          List<Integer> offsets = new ArrayList<>();
          for (int at = Identifiers.next(name, text(), 0);
              at >= 0;
              at = Identifiers.next(name, text(), at + 1)) {
            Map.Entry<Integer, Span> comment = comments().floorEntry(at);
            if (comment == null || !comment.getValue().contains(at)) {
              offsets.add(at);
            }
          }
          return offsets;
        });
  }

  private NavigableMap<Integer, Span> comments() {
    if (comments == null) {
      comments = new TreeMap<>();
      for (Declaration declaration :
          Stream.concat(outline.all().stream(), outline.callbacks().stream()).toList()) {
        Span doc = declaration.site().existing();
        if (doc != null) {
          comments.put(doc.start(), doc);
        }
      }
    }
    return comments;
  }

  public List<Declaration> declared(String name) {
    if (named == null) {
      named = outline.all().stream().collect(Collectors.groupingBy(Declaration::name));
    }
    return named.getOrDefault(name, List.of());
  }

  /** Returns a declaration and those around it, the innermost first. */
  public List<Declaration> scopes(Declaration declaration) {
    List<Declaration> scopes = new ArrayList<>();
    for (Declaration at = declaration; at != null; at = outline.owner(at)) {
      scopes.add(at);
    }
    return scopes;
  }

  /** Returns the decorators and modifiers before a declaration's name. */
  public String lead(Declaration declaration) {
    return lead(outline.source(), declaration);
  }

  static String lead(Source source, Declaration declaration) {
    Span doc = declaration.site().existing();
    Span lead =
        new Span(
            declaration.span().start(),
            Math.max(declaration.span().start(), declaration.nameSpan().start()));
    return doc != null && lead.contains(doc)
        ? source.text(new Span(lead.start(), doc.start()))
            + source.text(new Span(doc.end(), lead.end()))
        : source.text(lead);
  }

  /** Returns what stands between a class's name and its body. */
  public String header(Declaration type) {
    int start = type.nameSpan().end();
    int end =
        Math.min(
            type.captures()
                .getOrDefault("body", new Span(type.span().end(), type.span().end()))
                .start(),
            start + LONGEST_HEADER);
    String header = text().substring(start, Math.max(start, end));
    return header.contains("{") ? header.substring(0, header.indexOf('{')) : header;
  }

  /** Whether a class may have members that this file does not show. */
  public boolean inherits(Declaration type) {
    Regex bases = part.language().descriptor().scoping().bases();
    return !bases.isPresent() || bases.finds(header(type));
  }

  /** Whether two in three of the comments here list the items of a role, where there are some. */
  public boolean listsByHabit(String role) {
    return most("list", role, HABIT, Surroundings::lists);
  }

  /** The same for comments that list each item. Where tags only refine types, few do. */
  public boolean listsFullyByHabit(String role) {
    return most(
        "list all",
        role,
        HABIT,
        (documented, key) ->
            documented.comment().entries(key).size() >= documented.declaration().list(key).size());
  }

  /** The same for parameters or for results, of which one comment is sign enough. */
  public boolean listsSignatures() {
    return Stream.of(Roles.PARAMETERS, Roles.RETURNS)
        .anyMatch(role -> most("list any", role, 1, Surroundings::lists));
  }

  private boolean most(
      String habit, String role, int least, BiPredicate<Part.Documented, String> shows) {
    return habits.computeIfAbsent(
        habit + " " + role,
        key -> {
          int listing = 0;
          int all = 0;
          for (Declaration declaration : outline.all()) {
            boolean counts =
                !declaration.is(Flag.OVERRIDE)
                    && declaration.list(role).stream()
                        .anyMatch(item -> !item.is(Flag.DECLARED) || !role.equals(Roles.RAISES));
            Part.Documented documented = counts ? part.read(declaration, "") : null;
            all += documented == null ? 0 : 1;
            listing += documented != null && shows.test(documented, role) ? 1 : 0;
          }
          return listing >= least && 3 * listing >= 2 * all;
        });
  }

  private static boolean lists(Part.Documented documented, String role) {
    List<String> names = documented.declaration().list(role).stream().map(Item::name).toList();
    // One tag may serve parameters and type parameters alike.
    return documented.comment().has(role)
        || documented.comment().entries(Roles.PARAMETERS).stream()
            .anyMatch(entry -> !Collections.disjoint(entry.nameTexts(), names));
  }
}
