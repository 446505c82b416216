package dev.docgen.check;

import dev.docgen.comment.Entry;
import dev.docgen.style.Style;
import dev.docgen.text.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Slips of the pen in an entry's type. */
public final class TypeSlips {
  /** A word in the entry's text, and the one that was meant. */
  public record Misspelling(Span span, String meant) {}

  private static final Pattern NO_BRACKETS =
      Pattern.compile("[=-]>|<[<=]|>=(?= ?[-\\w])|\"[^\"]*+\"|'[^']*+'|`[^`]*+`");

  /** A word that is not quoted, is no part of a longer name, and is no key of a record. */
  private static final Pattern BARE_WORD =
      Pattern.compile("(?<![\\w.\\\\'\"$:/-])\\p{L}++(?![\\w\\\\'\"/-]|\\??:|\\.\\w)");

  private TypeSlips() {}

  public static boolean hasOpenBracket(Entry entry, Style style) {
    String shape = style.vocabulary().shape(entry.tagText());
    String rest = entry.text().value().substring(entry.tag().end()).stripLeading();
    boolean unclosed =
        entry.type() == null
            && (shape.startsWith("{type}") || shape.startsWith("[type]"))
            && rest.startsWith(shape.substring(0, 1))
            && !rest.startsWith("{@")
            && !rest.startsWith("[description]");
    boolean bare = shape.matches("type(?: .*)?");
    return unclosed
        || (shape.contains("type")
            && (!bare || entry.typeText().matches("(?s)[\\p{L}?].*"))
            && !isBalanced(entry.typeText()));
  }

  private static boolean isBalanced(String type) {
    String marks = NO_BRACKETS.matcher(type).replaceAll("");
    return Stream.of("()", "[]", "<>", "{}")
        .allMatch(
            pair ->
                marks.chars().filter(c -> c == pair.charAt(0)).count()
                    == marks.chars().filter(c -> c == pair.charAt(1)).count());
  }

  /** Returns the first word that is a letter off an everyday type, and that the code never uses. */
  public static @Nullable Misspelling misspelling(Entry entry, Surroundings file) {
    Span type = entry.type();
    for (Matcher word = BARE_WORD.matcher(entry.typeText()); type != null && word.find(); ) {
      String meant = NearMiss.ofType(word.group());
      if (meant != null && file.uses(word.group()).isEmpty()) {
        return new Misspelling(new Span(word.start(), word.end()).shift(type.start()), meant);
      }
    }
    return null;
  }
}
