package dev.docgen.upkeep;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Line;
import dev.docgen.style.Style;
import dev.docgen.text.Regex;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that a comment's prose marks as such. A plain word is none. */
public final class References {
  /** What a mark says of the name in it. A style's {@code references} has a pattern for each. */
  public enum Mark {
    /** It is a parameter's. */
    PARAMETER,
    /** It is a type parameter's. */
    TYPE_PARAMETER,
    /** It should be a parameter's, though authors use the mark for other code too. */
    ARGUMENT,
    /** It is a member's of the class. */
    MEMBER,
    /** It is any that the code can see. */
    NAME
  }

  /** A marked name. */
  public record Reference(Mark mark, String name, Wording.Spot spot) {}

  private static final Pattern NAME = Pattern.compile("(?<![\\w.$\"'/#>:-])\\$?([\\p{L}_]\\w*+)");
  private static final Pattern OPERATOR =
      Pattern.compile(" (?:[=!]==?|[<>]=?|&[lg]t;=?|[-+*/]|&&|\\|\\|) ");
  private static final Pattern ACCESS = Pattern.compile("\\[|->|\\.(?:\\w++\\(|length\\b)");

  /** A role or a label before a span of code makes it a link to something else. */
  private static final Pattern FOREIGN = Pattern.compile("(?<!:paramref|:code|:obj):$");

  private References() {}

  public static List<Reference> in(Wording wording, Style style) {
    List<Reference> found = new ArrayList<>();
    Map<String, Regex> patterns = style.checking().references();
    String text = patterns.isEmpty() ? "" : wording.withoutCode();
    patterns.forEach(
        (key, pattern) -> {
          for (Matcher match = pattern.matcher(text); match.find(); ) {
            Span name = Wording.inside(match);
            found.add(
                new Reference(
                    Mark.valueOf(key.toUpperCase(Locale.ROOT)),
                    name.in(wording.text()),
                    wording.spot(name)));
          }
        });
    return found;
  }

  /** Carries renames into the marked names. One that can mean something else in the file stays. */
  static DocComment renamed(DocComment comment, Subject subject, Map<String, String> renames) {
    Wording wording = new Wording(comment, subject.style());
    List<Reference> references = in(wording, subject.style());
    references.addAll(inCode(wording));
    references.removeIf(
        one ->
            !renames.containsKey(one.name)
                || one.mark == Mark.MEMBER
                || (one.mark == Mark.NAME && subject.isDeclaredNearby(one.name)));
    references.sort(Comparator.comparingInt(one -> -one.spot.span().start()));
    IdentityHashMap<Line, Line> changed = new IdentityHashMap<>();
    Reference last = null;
    for (Reference one : references) {
      Line line = changed.getOrDefault(one.spot.line(), one.spot.line());
      if (last == null || !last.spot.equals(one.spot)) {
        changed.put(
            one.spot.line(),
            line.with(
                line.text()
                    .replace(one.spot.span(), Text.of(renames.getOrDefault(one.name, one.name)))));
      }
      last = one;
    }
    return changed.isEmpty()
        ? comment
        : subject
            .style()
            .read(
                comment.frame(),
                comment.lines().stream().map(line -> changed.getOrDefault(line, line)).toList());
  }

  /** In code font, a name counts if it stands alone, or is plainly part of an expression. */
  private static List<Reference> inCode(Wording wording) {
    List<Reference> found = new ArrayList<>();
    String text = wording.text();
    for (Matcher span = Wording.CODE.matcher(text); span.find(); ) {
      Span inside = Wording.inside(span);
      String code = inside.in(text);
      if (FOREIGN.matcher(text.substring(Math.max(0, span.start() - 12), span.start())).find()) {
        continue;
      }
      for (Matcher name = NAME.matcher(code); name.find(); ) {
        String after = code.substring(name.end());
        boolean alone = after.isEmpty() && code.substring(0, name.start()).matches("[*&]*+");
        boolean operand = OPERATOR.matcher(code).find() && after.matches("(?:[ ,)\\]].*)?");
        if (alone || operand || ACCESS.matcher(after).lookingAt()) {
          found.add(
              new Reference(
                  Mark.NAME,
                  name.group(1),
                  wording.spot(new Span(name.start(1), name.end(1)).shift(inside.start()))));
        }
      }
    }
    return found;
  }
}
