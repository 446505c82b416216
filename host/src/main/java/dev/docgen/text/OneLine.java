package dev.docgen.text;

/** Puts code that was broken over lines on one. */
public final class OneLine {
  private OneLine() {}

  /** Joins the lines with a space, but with none inside a bracket, and drops a trailing comma. */
  public static String of(String code) {
    StringBuilder out = new StringBuilder();
    for (String line : code.split("\n", -1)) {
      String part = line.strip();
      if (part.isEmpty()) {
        continue;
      }
      if (out.length() > 0) {
        char last = out.charAt(out.length() - 1);
        char first = part.charAt(0);
        if (last == '\\' || (last == ',' && ")]>}".indexOf(first) >= 0)) {
          out.setLength(out.length() - 1);
        }
        if ("([<\\".indexOf(last) < 0 && ")]>,".indexOf(first) < 0) {
          out.append(' ');
        }
      }
      out.append(part);
    }
    return out.toString();
  }
}
