package dev.docgen.text;

import java.util.ArrayList;
import java.util.List;

/** Lists in code that no grammar has taken apart. */
public final class Brackets {
  private Brackets() {}

  /** Splits at the commas that are in no bracket, and strips the parts. */
  public static List<String> split(String list) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < list.length(); i++) {
      char c = list.charAt(i);
      boolean arrow = c == '>' && i > 0 && "=-".indexOf(list.charAt(i - 1)) >= 0;
      depth += "([{<".indexOf(c) >= 0 ? 1 : ")]}>".indexOf(c) >= 0 && !arrow ? -1 : 0;
      if (c == ',' && depth == 0) {
        parts.add(list.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(list.substring(start).strip());
    return parts;
  }
}
