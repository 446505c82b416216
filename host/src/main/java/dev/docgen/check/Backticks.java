package dev.docgen.check;

import dev.docgen.text.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a span of code whose backticks do not pair up, in Markdown or reStructuredText. */
public final class Backticks {
  private static final Pattern MARK = Pattern.compile("`++|\\n[ \\t]*+\\n|\\z");

  /** In the old way of quoting, an apostrophe closes a backtick. */
  private static final Pattern OLD_QUOTE =
      Pattern.compile("`++[^`\\n]*?(?:\\n[^`\\n]*?)?\\S['\"](?!\\w)");

  /** These are surely such a quotation, even if another backtick follows. */
  private static final Pattern QUOTED_WORDS = Pattern.compile("`\\w[\\w -]*+(?<! )'[,.]? ");

  private static final String AFTER_A_WORD = " \n,.;:)";

  private Backticks() {}

  /** Returns the first word that has a backtick with no partner, or null. */
  public static @Nullable Span unpaired(String text) {
    if (text.indexOf('`') < 0) {
      return null;
    }
    Span open = null;
    for (Matcher mark = MARK.matcher(text); mark.find(); ) {
      Span run = new Span(mark.start(), mark.end());
      boolean ticks = mark.group().startsWith("`");
      if (open == null && ticks && at(text, run.start() - 1) != '\\') {
        if (!opens(text, run)) {
          // A backtick that is spoken of, or a fence, leaves all pairs after it in doubt.
          return endsAWord(text, run) && !isClosedLater(text, run)
              ? wordAt(text, run.start())
              : null;
        }
        open =
            QUOTED_WORDS.matcher(text).region(run.start(), text.length()).lookingAt() ? null : run;
      } else if (open != null && ticks && closes(text, open, run)) {
        open = null;
      } else if (open != null
          && (!ticks || run.length() == open.length() || endsOneWord(text, open, run))) {
        return OLD_QUOTE.matcher(text).region(open.start(), run.start()).lookingAt()
            ? null
            : wordAt(text, open.start());
      }
    }
    return null;
  }

  /** In a sample, a word may be the tag of a template literal. */
  private static boolean isClosedLater(String text, Span run) {
    int next = text.indexOf('`', run.end());
    return next >= 0
        && !Character.isWhitespace(at(text, next - 1))
        && AFTER_A_WORD.indexOf(at(text, next + 1)) >= 0;
  }

  private static boolean endsAWord(String text, Span run) {
    return run.length() == 1
        && Character.isLetter(at(text, run.start() - 1))
        && AFTER_A_WORD.indexOf(at(text, run.end())) >= 0;
  }

  private static boolean opens(String text, Span run) {
    return run.length() <= 2
        && !Character.isWhitespace(at(text, run.end()))
        && !Character.isLetterOrDigit(at(text, run.start() - 1))
        && "'\"".indexOf(at(text, run.start() - 1)) < 0
        && ",)".indexOf(at(text, run.end())) < 0;
  }

  /** In reStructuredText, a literal may end in a backtick of its own. */
  private static boolean closes(String text, Span open, Span run) {
    boolean startsAnother =
        " \n(".indexOf(at(text, run.start() - 1)) >= 0
            && AFTER_A_WORD.indexOf(at(text, run.end())) < 0
            && text.indexOf('`', run.end()) > 0;
    return !startsAnother
        && (run.length() == open.length() || (open.length() == 2 && run.length() == 3));
  }

  /** As in <code>``size`,</code> where the inner backticks of a longer span would not stand. */
  private static boolean endsOneWord(String text, Span open, Span run) {
    return text.substring(open.end(), run.start()).matches("[^\\s`]*[\\w)\\]'\"]")
        && AFTER_A_WORD.indexOf(at(text, run.end())) >= 0;
  }

  private static Span wordAt(String text, int offset) {
    int start = offset;
    int end = offset;
    while (!Character.isWhitespace(at(text, start - 1))) {
      start--;
    }
    while (!Character.isWhitespace(at(text, end))) {
      end++;
    }
    return new Span(start, end);
  }

  private static char at(String text, int offset) {
    return offset < 0 || offset >= text.length() ? ' ' : text.charAt(offset);
  }
}
