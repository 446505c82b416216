package dev.docgen.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.config.Settings;
import dev.docgen.style.Style;
import dev.docgen.style.Styles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The help's table of languages comes from the data. {@code -Ddocgen.write} writes it anew. */
class HelpTableTest {
  private static final Path HELP = Path.of("doc/docgen.txt");
  private static final Pattern TABLE =
      Pattern.compile("(?<=Styles ~\n).*?\n(?=\n)", Pattern.DOTALL);
  private static final int[] WIDTHS = {14, 17, 26, 21};

  @Test
  void theTableIsCurrent() throws IOException {
    String table =
        Languages.all().stream()
            .filter(language -> !language.styles().isEmpty())
            .sorted(Comparator.comparing(Language::name, String.CASE_INSENSITIVE_ORDER))
            .map(HelpTableTest::row)
            .collect(Collectors.joining());
    if (Boolean.getBoolean("docgen.write")) {
      Files.writeString(
          HELP,
          TABLE.matcher(Files.readString(HELP)).replaceFirst(Matcher.quoteReplacement(table)));
    }
    assertThat(TABLE.matcher(Files.readString(HELP)).results().map(found -> found.group()))
        .containsExactly(table);
  }

  private static String row(Language language) {
    List<String> styles =
        new Styles(language, Settings.DEFAULT)
            .all().stream()
                .map(Style::name)
                .filter(name -> !name.toLowerCase(Locale.ROOT).endsWith("-backslash"))
                .toList();
    List<List<String>> columns =
        List.of(
            List.of(language.name()),
            language.recognition().filetypes(),
            language.descriptor().kinds(),
            styles);
    List<StringBuilder> lines = new ArrayList<>();
    int start = 0;
    for (int column = 0; column < WIDTHS.length; column++) {
      int line = 0;
      for (String word : columns.get(column)) {
        line +=
            line < lines.size()
                    && lines.get(line).length() > start
                    && lines.get(line).length() + word.length() + 1 >= start + WIDTHS[column]
                ? 1
                : 0;
        if (line == lines.size()) {
          lines.add(new StringBuilder());
        }
        int length = lines.get(line).length();
        lines.get(line).append(" ".repeat(length > start ? 1 : start - length)).append(word);
      }
      start += WIDTHS[column];
    }
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }
}
