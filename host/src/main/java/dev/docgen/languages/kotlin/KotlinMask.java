package dev.docgen.languages.kotlin;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the valid Kotlin that its grammar stumbles over, and keeps every offset. */
final class KotlinMask {
  private static final Pattern FUN_INTERFACE = Pattern.compile("\\bfun(?= +interface\\b)");
  private static final Pattern ANNOTATION = Pattern.compile("@([\\w.:]++)\\(");
  private static final Pattern CLASS =
      Pattern.compile("(?m)^[\\w @]{0,80}?\\bclass +\\w++(<[^\\n(){}]*>)? *+(?=\\n|//)");
  private static final Pattern MODIFIER =
      Pattern.compile("\\s++|@[\\w.]++|(public|protected|internal|private|actual)\\b");
  private static final Pattern ACTUAL_PROPERTY = Pattern.compile("\\bactual(?= va[lr] )");
  private static final Pattern CONTEXT =
      Pattern.compile("(?m)^([ \\t]*+)context(?=\\([^\"\\n(){}]*+\\)\\s++[a-z@])");
  private static final Pattern DELEGATE = Pattern.compile(" by +[\\w.]++");
  private static final Pattern SUPERTYPES =
      Pattern.compile("(\\)|\\bobject|\\bclass [^=]*) ?:[^=(]*$|^\\s*(: )?[A-Z][\\w<>.,? ]*$");

  /** How far before {@code by} its line is read. */
  private static final int REACH = 200;

  private final String text;
  private final char[] out;

  private KotlinMask(String code) {
    // Another modifier in place of the unknown one keeps the declaration's start.
    String known = FUN_INTERFACE.matcher(code).replaceAll("@Fn");
    known = CONTEXT.matcher(known).replaceAll("$1@Within");
    this.text = ACTUAL_PROPERTY.matcher(known).replaceAll("public");
    this.out = text.toCharArray();
  }

  static String apply(String text) {
    KotlinMask mask = new KotlinMask(text);
    mask.annotations();
    mask.delegates();
    mask.primaryConstructors();
    return new String(mask.out);
  }

  /** The grammar may take an annotation's arguments for an expression that it annotates. */
  private void annotations() {
    Matcher annotation = ANNOTATION.matcher(text);
    for (int at = 0; at < text.length(); at = skip(at)) {
      boolean label = at > 0 && Character.isJavaIdentifierPart(text.charAt(at - 1));
      if (text.charAt(at) == '@' && !label && annotation.region(at, text.length()).lookingAt()) {
        int open = annotation.end() - 1;
        at = closer(open);
        if (at < text.length()) {
          arguments(open, at, annotation.group(1).endsWith("Throws"));
        }
      }
    }
  }

  /** The classes of {@code @Throws} are needed, and stay as its type arguments. */
  private void arguments(int open, int close, boolean keep) {
    String classes = text.substring(open + 1, close).replace("::class", "       ");
    if (keep && !classes.isBlank() && classes.matches("[\\w.,\\s]*")) {
      int end = classes.stripTrailing().length();
      String list =
          classes.charAt(end - 1) == ','
              ? classes.substring(0, end - 1) + " " + classes.substring(end)
              : classes;
      ("<" + list + ">").getChars(0, close + 1 - open, out, open);
    } else {
      blank(open, close + 1);
    }
  }

  /** The grammar ends a class at the line break before its {@code constructor}. */
  private void primaryConstructors() {
    String masked = new String(out);
    Matcher modifier = MODIFIER.matcher(masked);
    for (Matcher header = CLASS.matcher(masked); header.find(); ) {
      int at = header.end();
      while (at < masked.length()) {
        if (masked.startsWith("//", at) || masked.startsWith("/*", at)) {
          at = skip(at);
        } else if (modifier.region(at, masked.length()).lookingAt()) {
          at = modifier.end();
        } else {
          break;
        }
      }
      if (masked.startsWith("constructor", at)) {
        Arrays.fill(out, header.end(), at, ' ');
      }
    }
  }

  /** In {@code Source by buffer { ... }}, the grammar takes the class's body for a lambda. */
  private void delegates() {
    for (Matcher by = DELEGATE.matcher(text); by.find(); ) {
      String before = text.substring(Math.max(0, by.start() - REACH), by.start());
      int end = text.startsWith("(", by.end()) ? closer(by.end()) + 1 : by.end();
      if (text.startsWith(" {", end)
          && SUPERTYPES.matcher(before.substring(before.lastIndexOf('\n') + 1)).find()) {
        blank(by.start(), end);
      }
    }
  }

  private void blank(int start, int end) {
    for (int i = start; i < end; i++) {
      out[i] = out[i] == '\n' ? '\n' : ' ';
    }
  }

  private int closer(int open) {
    int depth = 0;
    int at = open;
    for (; at < text.length(); at = skip(at)) {
      depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      if (depth == 0) {
        break;
      }
    }
    return at;
  }

  /** Returns the offset after the character, comment, literal or quoted name that starts here. */
  private int skip(int at) {
    if (text.startsWith("//", at)) {
      return after("\n", at);
    }
    if (text.startsWith("/*", at)) {
      return after("*/", at + 2);
    }
    if (text.startsWith("\"\"\"", at)) {
      int end = after("\"\"\"", at + 3);
      while (text.startsWith("\"", end)) {
        end++;
      }
      return end;
    }
    if (at == text.length() || "\"'`".indexOf(text.charAt(at)) < 0) {
      return at + 1;
    }
    int end = at + 1;
    while (end < text.length() && text.charAt(end) != text.charAt(at) && text.charAt(end) != '\n') {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return Math.min(end + 1, text.length());
  }

  private int after(String closer, int from) {
    int at = text.indexOf(closer, from);
    return at < 0 ? text.length() : at + closer.length();
  }
}
