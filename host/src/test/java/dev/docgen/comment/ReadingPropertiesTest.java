package dev.docgen.comment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.config.Settings;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.style.Style;
import dev.docgen.style.Styles;
import dev.docgen.testing.Tries;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;

/** Any text at all, in every form and style of every language, is read without loss. */
@AddLifecycleHook(Tries.class)
class ReadingPropertiesTest {
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\n",
          "\n",
          "\n\n",
          " ",
          " ",
          "  ",
          "    ",
          "\t",
          "a",
          "b.c",
          "int",
          "é",
          "𝒳",
          "@",
          "\\",
          "@param ",
          "\\param[in] ",
          "@return ",
          "@throws ",
          "@a: ",
          ":param ",
          ":type a:",
          ":rtype:",
          ":",
          "::",
          "Args:",
          "Returns:",
          "Return: ",
          "Parameters\n---\n",
          "Returns\n---\n",
          "# Arguments",
          "- Parameter ",
          "- ",
          "* ",
          "*",
          "**",
          "/",
          "-",
          "#",
          "{",
          "}",
          "{@code ",
          "{{{",
          "[",
          "]",
          "(",
          ")",
          "<",
          ">",
          "<pre>",
          "<param name=\"a\">",
          "</param>",
          "<returns>",
          "```",
          "`",
          "'",
          "\"",
          ",",
          ", optional",
          "...",
          "$",
          "|",
          "=",
          "%s");

  @Provide
  Arbitrary<String> garbage() {
    return Arbitraries.of(PIECES).list().ofMaxSize(30).map(pieces -> String.join("", pieces));
  }

  @Property(seed = "3")
  void writingWhatWasReadGivesTheSameBytes(
      @ForAll("garbage") String body, @ForAll boolean leaders) {
    int read = 0;
    for (Language language : Languages.all()) {
      for (Style style : new Styles(language, Settings.DEFAULT).all()) {
        Set<Form> forms = new HashSet<>(language.forms());
        forms.add(style.form(Kind.FUNC));
        for (Form form : forms) {
          String text =
              form.opener()
                  + (leaders ? body.replace("\n", "\n  " + form.leader() + " ") : body)
                  + form.close();
          read += survives(text, form, style) ? 1 : 0;
        }
      }
    }
    assertThat(read).as("the forms that could hold the text").isPositive();
  }

  private static boolean survives(String text, Form form, Style style) {
    Source source = new Source("  " + text);
    Unframed parts = Unframed.read(source, new Span(2, text.length() + 2), "  ", List.of(form));
    if (parts == null) {
      return false;
    }
    DocComment comment = style.read(parts.frame(), parts.lines());
    assertThat(comment.write().value()).as(style.key()).isEqualTo(text);
    for (Block block : comment.blocks()) {
      if (block instanceof Entry entry) {
        List<Span> spans = new ArrayList<>(entry.names());
        spans.addAll(
            List.of(
                entry.tag(),
                entry.description(),
                Objects.requireNonNullElse(entry.type(), entry.tag())));
        Span whole = new Span(0, entry.text().length());
        assertThat(spans)
            .as("%s: the parts of %s", style.key(), entry)
            .allMatch(span -> span.length() >= 0 && whole.contains(span));
      }
    }
    return true;
  }
}
