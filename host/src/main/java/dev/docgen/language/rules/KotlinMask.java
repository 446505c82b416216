package dev.docgen.language.rules;

import java.util.regex.Pattern;

/** Blanks out the valid Kotlin that its grammar stumbles over. */
final class KotlinMask {
  private static final Pattern FUN_INTERFACE = Pattern.compile("\\bfun(?= +interface\\b)");

  private KotlinMask() {}

  static String apply(String text) {
    return FUN_INTERFACE.matcher(text).replaceAll("@Fn");
  }
}
