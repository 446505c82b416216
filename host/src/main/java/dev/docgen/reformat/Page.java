package dev.docgen.reformat;

import dev.docgen.data.Table;

/** The room that comments have: the last column that text may fill, and the width of a tab. */
public record Page(int width, int tabstop) {
  private static final int DEFAULT_WIDTH = 80;
  private static final int DEFAULT_TABSTOP = 8;

  /** Reads {@code width} and {@code tabstop}; one that is absent or 0 has its default. */
  public static Page of(Table arguments) {
    int width = arguments.integer("width", 0);
    int tabstop = arguments.integer("tabstop", 0);
    return new Page(width > 0 ? width : DEFAULT_WIDTH, tabstop > 0 ? tabstop : DEFAULT_TABSTOP);
  }

  /** Returns the last column at which a description leaves room to continue under its start. */
  int lastHang() {
    return width * 3 / 5;
  }

  /** Returns the screen columns that {@code text} takes from the start of a line. */
  int columns(String text) {
    int columns = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (c == '\t') {
        columns += tabstop - columns % tabstop;
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        columns += isWide(c) ? 2 : 1;
      }
    }
    return columns;
  }

  /** Whether a character takes two columns: East Asian scripts and emoji do. */
  static boolean isWide(int c) {
    return (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0x1F300 && c <= 0x1FAFF)
        || (c >= 0x20000 && c <= 0x3FFFD);
  }
}
