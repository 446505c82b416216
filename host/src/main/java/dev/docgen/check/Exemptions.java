package dev.docgen.check;

import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the user has told docgen to leave alone: by a comment, or by {@code ignore_decorators}. */
public final class Exemptions {
  private static final String MARK = "docgen:";
  private static final Pattern IGNORE =
      Pattern.compile("docgen: ?ignore(-file)?\\b((?:[ ,]++[a-z]++(?:-[a-z]++)?){0,40})");
  private static final Pattern DECORATOR =
      Pattern.compile("(?:@|\\[|(?<=[\\w)]), )\\\\?([\\w.:\\\\]++)");

  private final Outline outline;
  private final Source source;
  private final List<String> decorators;
  private final NavigableMap<Integer, List<Rule>> marks = new TreeMap<>();
  private final Set<Rule> inFile = new HashSet<>();

  public Exemptions(Part part) {
    this.outline = part.outline();
    this.source = outline.source();
    this.decorators = part.document().settings().options().strings("ignore_decorators");
    Matcher mark = IGNORE.matcher(source.text());
    for (int at = source.text().indexOf(MARK); at >= 0; at = source.text().indexOf(MARK, at + 1)) {
      if (!mark.region(at, source.text().length()).lookingAt()) {
        continue;
      }
      if (mark.group(1) == null) {
        marks.put(at, rules(mark.group(2)));
      } else if (outline.commentAt(at) != null || startsComment(at) || isInHeader(at)) {
        inFile.addAll(rules(mark.group(2)));
      }
    }
  }

  /** A mark that names no rule is for all, whatever reason follows it. */
  private static List<Rule> rules(String words) {
    List<Rule> named =
        Arrays.stream(words.strip().split("[ ,]++", -1))
            .filter(word -> !word.isEmpty())
            .map(RuleBook::named)
            .takeWhile(Objects::nonNull)
            .map(Objects::requireNonNull)
            .toList();
    return named.isEmpty() ? RuleBook.ALL : named;
  }

  /** An outline of an excerpt does not see the comments that are far away. */
  private boolean startsComment(int offset) {
    String before = source.text(new Span(source.lineAt(offset).start(), offset)).strip();
    return outline.root() == null
        && !before.isEmpty()
        && before.equals(outline.language().commenting().lineComment());
  }

  private boolean isInHeader(int offset) {
    Span header = outline.file().site().existing();
    return header != null && header.contains(offset);
  }

  /** Whether every command is to pass a declaration by. */
  public boolean covers(Declaration declaration) {
    return silenced(declaration).size() == RuleBook.ALL.size();
  }

  /** Looks in the doc comment, in the comments above, and in those that end the header's lines. */
  Set<Rule> silenced(Declaration declaration) {
    if (!decorators.isEmpty() && isDecorated(declaration)) {
      return new HashSet<>(RuleBook.ALL);
    }
    if (marks.isEmpty()) {
      return inFile;
    }
    Set<Rule> silenced = new HashSet<>(inFile);
    Span doc = declaration.site().existing();
    marks
        .subMap(
            aboveComments(declaration.extent().start()),
            source.lineAt(headerEnd(declaration)).end())
        .forEach(
            (at, rules) -> {
              if ((doc != null && doc.contains(at)) || outline.commentAt(at) != null) {
                silenced.addAll(rules);
              }
            });
    return silenced;
  }

  private boolean isDecorated(Declaration declaration) {
    return DECORATOR
        .matcher(Surroundings.lead(source, declaration))
        .results()
        .map(found -> found.group(1))
        .anyMatch(
            name ->
                decorators.stream()
                    .anyMatch(wanted -> matches(wanted.replaceFirst("^@", ""), name)));
  }

  /** A name matches with or without what qualifies it. One that ends in a star is a prefix. */
  private static boolean matches(String wanted, String name) {
    return wanted.endsWith("*")
        ? name.startsWith(wanted.substring(0, wanted.length() - 1))
        : name.equals(wanted)
            || name.endsWith("." + wanted)
            || Exceptions.simpleName(name).equals(wanted)
            || wanted.endsWith("." + name);
  }

  private int aboveComments(int offset) {
    int start = offset;
    for (int end = source.skipSpaceBack(start);
        end > 0 && source.row(start) - source.row(end) <= 1;
        end = source.skipSpaceBack(start)) {
      Span comment = outline.commentAt(end - 1);
      if (comment == null || !source.startsLine(comment.start())) {
        break;
      }
      start = comment.start();
    }
    return start;
  }

  private int headerEnd(Declaration declaration) {
    Span doc = declaration.site().existing();
    Span body = declaration.captures().get("body");
    int end = Math.max(declaration.nameSpan().end(), doc == null ? 0 : doc.end());
    if (declaration.kind() != Kind.FUNC) {
      return end;
    }
    return Math.max(
        end, body == null ? declaration.span().end() : source.skipSpaceBack(body.start()));
  }
}
