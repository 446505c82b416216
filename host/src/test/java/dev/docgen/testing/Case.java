package dev.docgen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.action.Request;
import dev.docgen.data.Json;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One before/after case of {@code spec/cases}; {@code spec/README.md} describes the format. */
public record Case(
    Path file,
    String title,
    String command,
    Map<String, List<String>> headers,
    String before,
    int cursor,
    String after) {
  private static final String CURSOR = "‸";
  private static final Pattern HEADER = Pattern.compile("([a-z]+): (.*)");
  private static final Pattern COMMAND = Pattern.compile(":(%|(\\d+),(\\d+))?Codedocs(!?) ?(.*)");

  /** Returns all cases, or those whose path holds the {@code cases} property. */
  public static List<Case> all() {
    try (Stream<Path> files = Files.walk(Path.of("spec/cases"))) {
      String filter = System.getProperty("cases", "");
      return files
          .filter(
              file ->
                  file.toString().endsWith(".case")
                      && Pattern.compile(filter).matcher(file.toString()).find())
          .sorted()
          .flatMap(file -> read(file).stream())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Case> read(Path file) {
    try {
      return Arrays.stream(("\n" + Files.readString(file)).split("\n=== ", -1))
          .skip(1)
          .map(text -> parse(file, text))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Case parse(Path file, String text) {
    List<String> lines = List.of(text.replaceAll("\n+$", "").split("\n", -1));
    Map<String, List<String>> headers = new HashMap<>();
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    for (String line : lines.subList(2, lines.size())) {
      Matcher header = HEADER.matcher(line);
      if (header.matches()) {
        headers.computeIfAbsent(header.group(1), key -> new ArrayList<>()).add(header.group(2));
        continue;
      }
      char sign = line.isEmpty() ? ' ' : line.charAt(0);
      assertThat(" +-").as("%s: the sign of `%s`", file, line).contains(String.valueOf(sign));
      String rest = line.substring(Math.min(1, line.length())) + "\n";
      before.append(sign == '+' ? "" : rest);
      after.append(sign == '-' ? "" : rest);
    }
    return new Case(
        file,
        lines.get(0),
        lines.get(1),
        headers,
        before.toString().replace(CURSOR, ""),
        Math.max(0, before.indexOf(CURSOR)),
        after.toString().replace(CURSOR, ""));
  }

  public String name() {
    return file.getParent().getFileName() + "/" + file.getFileName() + ": " + title;
  }

  public List<String> all(String header) {
    return headers.getOrDefault(header, List.of());
  }

  public String header(String header, String otherwise) {
    return all(header).isEmpty() ? otherwise : String.join(" ", all(header));
  }

  public String filetype() {
    String folder = file.getParent().getFileName().toString();
    Language language = Languages.named(folder);
    return header(
        "filetype", language == null ? folder : language.recognition().filetypes().get(0));
  }

  public Table options() {
    return Json.read(header("options", "{}"), name());
  }

  /** Returns the host's action that the command runs. */
  public String action() {
    String first = words().get(0);
    return first.isEmpty()
            || first.contains("=")
            || first.equals("comment")
            || Kind.named(first) != null
        ? "generate"
        : first;
  }

  /** Returns the request that the command makes of a document. */
  public Request request(Document document, int at) {
    Matcher parts = parts();
    Table arguments = Table.EMPTY.with("prune", !parts.group(4).isEmpty());
    if (words().contains("reflow")) {
      arguments = arguments.with("reflow", true);
    }
    for (String word : words().subList(action().equals("generate") ? 0 : 1, words().size())) {
      boolean kind = word.equals("comment") || Kind.named(word) != null;
      arguments =
          word.startsWith("style=")
              ? arguments.with("style", word.substring(6))
              : arguments.with(kind && !action().equals("snippet") ? "kind" : "name", word);
    }
    Source source = document.source();
    Span range =
        parts.group(1) == null
            ? null
            : parts.group(2) == null
                ? source.span()
                : new Span(
                    source.line(Integer.parseInt(parts.group(2)) - 1).start(),
                    source.line(Integer.parseInt(parts.group(3)) - 1).end() + 1);
    return new Request(document, at, range, arguments);
  }

  private List<String> words() {
    return List.of(parts().group(5).split(" ", -1));
  }

  private Matcher parts() {
    Matcher parts = COMMAND.matcher(command);
    assertThat(parts.matches()).as("%s: the command `%s`", name(), command).isTrue();
    return parts;
  }
}
