package dev.docgen.reformat.layout;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether the text of one line is prose. It looks for what prose has, and for no list of
 * markers: a line that does not start with a word and consist mostly of words is none.
 *
 * <p>Every text here is stripped, and masked by {@link InlineMask}.
 */
final class ProseEvidence {
  /** What a line is. */
  enum Verdict {
    PROSE,
    /** Not prose, and says nothing about its neighbours. */
    OTHER,
    /** May instruct some tool, and so may own the rest of its paragraph. */
    MARKER
  }

  private static final String OPENERS = "[(\"'“‘«¿¡]*+(?:[*_]{1,2}(?=[^*_]*+[*_]|\\p{L}))?";
  private static final Pattern WORD =
      Pattern.compile(
          OPENERS
              + "[\\p{L}\\p{N}\uE010][\\p{L}\\p{M}\\p{N}\\p{IsPunctuation}\uE010&&[^\\\\{}@#;]]*+;?");
  private static final Pattern STARTS_WITH_WORD =
      Pattern.compile("[(\"'“‘«¿¡]*+(?:\\*\\*(?=.*\\*\\*)|\\*(?=.*\\*)|_++)?[\\p{L}\\p{N}\uE010]");

  /** Three words in a row, or a script that has no spaces. */
  private static final Pattern PHRASE =
      Pattern.compile(
          "(?<!\\S)(?:[\\p{L}\uE010][\\p{L}\\p{M}\\p{N}'’\uE010-]*+[,.]? ++){2}[\\p{L}\uE010]|[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]{4}");

  /** Columns, a table's bar, a command, a comment after code, or the end of a statement. */
  private static final Pattern NEVER_IN_PROSE =
      Pattern.compile(
          "[^\\s.!?:)\"]  |   |\\t|[─-╿]| \\| |\\\\|(?<!\\S)(?:@[a-z]{2}|# |//|/\\*|<!--)|\\{$|\\{@|\\);$");

  /** The first word of a setting or an assignment: {@code key:value}, {@code key = value}. */
  private static final Pattern SETTING =
      Pattern.compile(
          "[^\\s:=]*+[:=]++[^\\s*]|\\S++ (?:[:+-]?=|:)(?: |$)|[a-z]++(?:-[a-z]++){2}|(?:Copyright|©|\\([cC]\\) \\d)");

  private static final Pattern LABEL =
      Pattern.compile("[*_]*+([^\\s:]++(?: [^\\s:]++){0,3}?):[*_]*+(?: |$)");
  private static final Pattern TITLE_CASE = Pattern.compile("\\p{Lu}\\S*+(?: \\p{Lu}\\S*+)++");
  private static final Pattern PROSE_LABEL =
      Pattern.compile(
          "(?i)(?:notes?|n\\.?b\\.?|warning|caution|attention|important|hint|tip|remarks?|deprecated|experimental|internal|public"
              + "|todo|fixme|xxx|bug|safety|returns?|throws|precondition|postcondition|caveats?)(?:\\(.*\\))?");
  private static final Pattern INLINE_ELEMENT =
      Pattern.compile("<(?:[abci]|code|em|strong|tt|see|(?:type)?paramref)[ >]");
  private static final Pattern HEADING = Pattern.compile("(?:#{1,6}|={1,6}) ");
  private static final Pattern ENUMERATOR =
      Pattern.compile("\\(?(?:\\d++|[A-Za-z]|[ivx]++|[IVX]++)[.)]");

  private ProseEvidence() {}

  /** Judges a whole line. {@code labelled} tells that a line beside it starts with a label. */
  static Verdict judge(String masked, boolean labelled) {
    String text = shown(masked);
    if (text.isEmpty() || HEADING.matcher(text).lookingAt()) {
      return Verdict.OTHER;
    }
    if (!STARTS_WITH_WORD.matcher(text).lookingAt()) {
      return Verdict.MARKER;
    }
    Matcher label = LABEL.matcher(text);
    if (label.lookingAt() && !PROSE_LABEL.matcher(label.group(1)).matches()) {
      String name = label.group(1);
      if (labelled || !name.contains(" ") || TITLE_CASE.matcher(name).matches()) {
        return Character.isUpperCase(name.charAt(0)) ? Verdict.MARKER : Verdict.OTHER;
      }
    }
    return !SETTING.matcher(text).lookingAt() && isWordy(masked) ? Verdict.PROSE : Verdict.OTHER;
  }

  /** Whether a text consists mostly of words, however it starts. */
  static boolean isWordy(String masked) {
    String text = shown(masked);
    if (text.isEmpty() || NEVER_IN_PROSE.matcher(masked).find()) {
      return false;
    }
    String[] tokens = text.split(" +", -1);
    long words = Arrays.stream(tokens).filter(token -> WORD.matcher(token).matches()).count();
    return 3 * words >= 2L * tokens.length;
  }

  /** Whether a text has enough of a sentence to be broken. */
  static boolean hasPhrase(String masked) {
    return PHRASE.matcher(shown(masked)).find();
  }

  /** Whether a text starts with a few words and a colon, and goes on after that. */
  static boolean startsWithLabel(String masked) {
    Matcher label = LABEL.matcher(shown(masked));
    return label.lookingAt() && label.end() < label.regionEnd();
  }

  /** Whether a word could start a line in the middle of a sentence, and mean nothing more there. */
  static boolean canStartLine(String word, String masked, String nextWord) {
    return STARTS_WITH_WORD.matcher(shown(masked)).lookingAt()
        && ("*_<@\\$!+".indexOf(word.charAt(0)) < 0 || INLINE_ELEMENT.matcher(word).lookingAt())
        && !masked.endsWith(":")
        && !ENUMERATOR.matcher(masked).matches()
        && !SETTING.matcher(masked + " " + nextWord).lookingAt()
        && !nextWord.matches("--?");
  }

  /** Whether a word could end a line. A lone symbol there may open something. */
  static boolean canEndLine(String masked) {
    return !masked.startsWith(">")
        && !masked.endsWith("::")
        && !masked.endsWith("{")
        && !masked.endsWith(");");
  }

  private static String shown(String masked) {
    return masked.replace(String.valueOf(InlineMask.SILENT), "").strip();
  }
}
