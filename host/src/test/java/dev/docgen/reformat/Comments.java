package dev.docgen.reformat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes source files with a random doc comment, as people write them in each style. */
final class Comments {
  /**
   * A style's syntax. In the formats, {@code %t} is a text and {@code %n} a parameter's name.
   *
   * @param file the source, with {@code %s} for the comment's lines
   * @param hang what the later lines of an entry start with
   * @param sample what stands around the lines of a code sample
   * @param targets the other styles of the language
   */
  record Syntax(
      String filetype,
      String file,
      String leader,
      String hang,
      String sample,
      String summary,
      List<String> entries,
      List<String> targets) {
    @Override
    public String toString() {
      return filetype + " " + entries.get(0);
    }
  }

  /** A file, and the pieces of text in it that no action may split or change. */
  record Example(Syntax syntax, String text, List<String> unbroken) {
    @Override
    public String toString() {
      return text;
    }
  }

  private static final String PYTHON =
      "def f(alpha, beta):\n    r\"\"\"\n%s\n    \"\"\"\n    return 1\n";
  private static final String C = "/**\n%s\n */\nint f(int alpha, int beta);\n";
  private static final String LUA = "local x\n\n%s\nlocal function f(alpha, beta) end\n";
  private static final String RUBY = "x = 1\n\n%s\ndef f(alpha, beta); end\n";
  private static final String SCRIPT = "/**\n%s\n */\nfunction f(alpha, beta) {}\n";
  private static final String SHARP = "class A {\n%s\n  int F(int alpha, int beta) => 1;\n}\n";
  private static final String FENCE = "```\n%s\n```";
  private static final String LITERAL = "Like so::\n\n    %s";

  static final List<Syntax> SYNTAXES =
      List.of(
          new Syntax(
              "python",
              PYTHON,
              "    ",
              "        ",
              LITERAL,
              "%t",
              List.of(
                  "\nArgs:\n    alpha (int, optional): %t\n    beta: %t",
                  "\nReturns:\n    str: %t", "\nRaises:\n    KeyError: %t", "\nNote:\n        %t"),
              List.of("numpy", "rest")),
          new Syntax(
              "python",
              PYTHON,
              "    ",
              "    ",
              ">>> %s",
              "%t",
              List.of(
                  "\nParameters\n----------\nalpha, beta : list of int\n    %t",
                  "\nReturns\n-------\ntotal : int\n    %t",
                  "\nRaises\n------\nKeyError\n    %t",
                  "\nExamples\n--------\n>>> f(1,  2)"),
              List.of("google", "rest")),
          new Syntax(
              "python",
              PYTHON,
              "    ",
              "    ",
              LITERAL,
              "%t",
              List.of(
                  ":param int alpha: %t",
                  ":param beta: %t\n:type beta: dict[str, int]",
                  ":returns: %t",
                  ":raises KeyError: %t"),
              List.of("google", "numpy")),
          new Syntax(
              "java",
              "class A {\n/**\n%s\n */\nint f(int alpha, int beta) {}\n}\n",
              " * ",
              "    ",
              "<pre>\n%s\n</pre>",
              "%t",
              List.of(
                  "@param alpha %t",
                  "@param beta %t", "@return %t", "@throws IOException %t", "@deprecated %t"),
              List.of()),
          new Syntax(
              "typescript",
              SCRIPT,
              " * ",
              "  ",
              FENCE,
              "%t",
              List.of(
                  "@param {Map<string, number>} alpha - %t",
                  "@param {number} [beta=3] %t",
                  "@returns {string} %t",
                  "@throws {RangeError} %t",
                  "@example\nf(1,  2)"),
              List.of("tsdoc")),
          new Syntax(
              "typescript",
              SCRIPT,
              " * ",
              "",
              FENCE,
              "%t",
              List.of(
                  "@param alpha - %t",
                  "@typeParam T - %t",
                  "@returns %t",
                  "@throws {@link RangeError} %t",
                  "@remarks %t"),
              List.of("jsdoc")),
          new Syntax(
              "c",
              C,
              " * ",
              "  ",
              "@code\n%s\n@endcode",
              "@brief %t",
              List.of(
                  "@param[in,out] alpha %t",
                  "@param beta %t", "@return %t", "@note %t", "@retval 0 %t"),
              List.of("doxygen-slashes-backslash", "doxygen-qt", "kerneldoc")),
          new Syntax(
              "c",
              C,
              " * ",
              "  ",
              LITERAL,
              "f() - %t\n@alpha: %t\n@beta: %t",
              List.of("\nReturn: %t", "\nContext: %t"),
              List.of("doxygen", "doxygen-bang")),
          new Syntax(
              "lua",
              LUA,
              "--- ",
              "",
              FENCE,
              "%t",
              List.of(
                  "@param alpha table<string, integer> %t",
                  "@param beta? fun(x: any): boolean %t", "@return string # %t", "@see other"),
              List.of("ldoc")),
          new Syntax(
              "lua",
              LUA.replace("%s", "-%s"),
              "-- ",
              "  ",
              "    %s",
              "%t",
              List.of(
                  "@tparam[opt=3] number alpha %t",
                  "@param beta %t", "@treturn string %t", "@raise %t"),
              List.of("emmylua")),
          new Syntax(
              "cs",
              SHARP,
              "  /// ",
              "",
              "<code>\n%s\n</code>",
              "<summary>\n%t\n</summary>",
              List.of(
                  "<param name=\"alpha\">%t</param>",
                  "<returns>%t</returns>",
                  "<exception cref=\"IOException\">%t</exception>",
                  "<remarks>%t</remarks>"),
              List.of("doxygen")),
          new Syntax(
              "cs",
              SHARP,
              "  /// ",
              "  ",
              "@code\n%s\n@endcode",
              "@brief %t",
              List.of("@param alpha %t", "@return %t", "@throws IOException %t", "@note %t"),
              List.of("xmldoc")),
          new Syntax(
              "ruby",
              RUBY,
              "# ",
              "  ",
              "  %s",
              "%t",
              List.of(
                  "@param alpha [Array<String>, nil] %t",
                  "@return [String] %t", "@raise [KeyError] %t", "@example\n  f(1,  2)"),
              List.of("rdoc")),
          new Syntax(
              "ruby",
              RUBY,
              "# ",
              "  ",
              "  %s",
              "%t",
              List.of(
                  "\n==== Parameters\n\n* +alpha+ - %t\n* +beta+ - %t",
                  "\n==== Raises\n\n* +KeyError+ - %t", "\n==== Examples\n\n  f(1,  2)"),
              List.of("yard")),
          new Syntax(
              "rust",
              "%s\nfn f(alpha: u8, beta: u8) {}\n",
              "/// ",
              "  ",
              FENCE,
              "%t",
              List.of(
                  "\n# Parameters\n\n- `alpha`: %t\n- `beta`: %t",
                  "\n# Errors\n\n%t", "\n# Panics\n\n%t"),
              List.of("rustdoc-arguments")),
          new Syntax(
              "php",
              "<?php\n/**\n%s\n */\nfunction f($alpha, $beta) {}\n",
              " * ",
              "  ",
              FENCE,
              "%t",
              List.of(
                  "@param array<string, int> $alpha %t",
                  "@param int $beta %t", "@return string %t", "@Route(\"/a  b\")"),
              List.of()),
          new Syntax(
              "go",
              "package p\n\n%s\nfunc F() {}\n",
              "// ",
              "",
              "\t%s",
              "F %t",
              List.of("\nDeprecated: %t"),
              List.of()));

  /** Words that would mean something else at the start of a line. */
  private static final List<String> TRAPS =
      List.of(
          "-",
          "*",
          "+",
          "1.",
          "#",
          "@Override",
          ">",
          "|",
          "..",
          ">>>",
          "=",
          "Note:",
          "/usr",
          "e.g.",
          "end.",
          "é",
          "漢字");

  private static final List<String> SPANS =
      List.of(
          "`a b c`",
          "{@link A#b(c, d) e f}",
          "https://example.com/a/long/path?with=query",
          "[a b](https://example.com)");

  private final Random random;
  private final Syntax syntax;
  private final List<String> unbroken = new ArrayList<>();
  private int words;

  private Comments(Syntax syntax, long seed) {
    this.syntax = syntax;
    this.random = new Random(seed);
  }

  static Example example(Syntax syntax, long seed) {
    return new Comments(syntax, seed).example();
  }

  private Example example() {
    StringBuilder comment = new StringBuilder(filled(syntax.summary, ""));
    for (int i = random.nextInt(4); i > 0; i--) {
      comment.append("\n\n").append(paragraph());
    }
    comment.append('\n');
    List<String> entries = new ArrayList<>(syntax.entries);
    Collections.shuffle(entries, random);
    for (String entry : entries.subList(0, 1 + random.nextInt(entries.size()))) {
      comment.append('\n').append(filled(entry, syntax.hang));
    }
    String lines =
        comment
            .toString()
            .replace("\n\n\n", "\n\n")
            .lines()
            .map(line -> (syntax.leader + line).replace("// \t", "//\t").stripTrailing())
            .collect(Collectors.joining("\n"));
    return new Example(syntax, syntax.file.formatted(lines), unbroken);
  }

  private String paragraph() {
    return switch (random.nextInt(5)) {
      case 0 -> "- " + text("  ") + "\n- " + text("  ");
      case 1 ->
          "Then\n\n"
              + syntax.sample.formatted(
                  kept("call " + word() + " x ".repeat(40).replace("  ", " ") + "done"));
      case 2 -> kept("| " + word() + " | b |") + "\n|---|---|\n" + kept("| c | " + word() + " |");
      default -> text("");
    };
  }

  private String filled(String format, String hang) {
    return Pattern.compile("%t")
        .matcher(format)
        .replaceAll(found -> Matcher.quoteReplacement(text(hang)));
  }

  /** Each plain word is unique, so a test can follow it. A trap never starts or ends a line. */
  private String text(String hang) {
    StringBuilder text = new StringBuilder(word());
    for (int i = random.nextInt(30); i > 0; i--) {
      int choice = random.nextInt(14);
      text.append(
          switch (choice) {
            case 0, 1 -> "\n" + hang;
            case 2 -> " " + word() + " " + TRAPS.get(random.nextInt(TRAPS.size())) + " ";
            case 3 -> " " + kept(SPANS.get(random.nextInt(SPANS.size()))) + " ";
            default -> " ";
          });
      text.append(word());
    }
    return text.toString();
  }

  private String word() {
    return "w" + words++ + "x".repeat(random.nextInt(8));
  }

  private String kept(String text) {
    unbroken.add(text);
    return text;
  }
}
