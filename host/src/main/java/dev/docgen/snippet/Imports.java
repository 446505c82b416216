package dev.docgen.snippet;

import dev.docgen.data.Table;
import dev.docgen.language.Outline;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Adds what a template's code needs. Its file's {@code importing} has the pattern that shows one of
 * the {@code imports} to be {@code present}, the {@code line} that adds it, and the {@code places}
 * to try before the top of the file.
 */
public final class Imports {
  private Imports() {}

  /** Returns the edit, one or none, that adds the lacking imports. */
  public static List<Edit> lacking(SnippetTemplate template, Outline outline, Edit snippet) {
    Source source = outline.source();
    Table imports = template.data().table("importing");
    List<String> names = template.data().strings("imports");
    names.removeIf(
        name ->
            pattern(imports.string("present").replace("%s", name)).matcher(source.text()).find());
    if (names.isEmpty()) {
      return List.of();
    }
    for (Table place : imports.tables("places")) {
      Matcher after = pattern(place.string("after")).matcher(source.text());
      if (after.region(0, snippet.span().start()).find()) {
        int at = Math.min(source.lineAt(after.end()).end() + 1, snippet.span().start());
        String text = lines(place.string("line", imports.string("line")), names);
        return List.of(Edit.insert(at, Text.of((place.flag("apart", false) ? "\n" : "") + text)));
      }
    }
    int top = source.lineAt(Math.min(source.skipSpace(0), snippet.span().start())).start();
    return List.of(Edit.insert(top, Text.of(lines(imports.string("line"), names) + "\n")));
  }

  private static String lines(String format, List<String> names) {
    return String.join("", names.stream().map(name -> format.replace("%s", name) + "\n").toList());
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.MULTILINE);
  }
}
