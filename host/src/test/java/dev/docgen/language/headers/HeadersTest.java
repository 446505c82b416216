package dev.docgen.language.headers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.language.Languages;
import dev.docgen.testing.Tries;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;

/** Fuzzes the header reader. {@code -Ddocgen.tries=N} runs each property N times. */
@AddLifecycleHook(Tries.class)
class HeadersTest {
  /** How a language spells a class with one method, and a parameter with a default. */
  record Spelling(String language, String method, String parameter) {}

  private static final List<Spelling> SPELLINGS =
      List.of(
          new Spelling(
              "groovy", "class A {\n  def run(%s) {\n    use(%s)\n  }\n}\n", "Map<K, V> %s = %s"),
          new Spelling(
              "apex", "class A {\n  void run(%s) {\n    use(%s);\n  }\n}\n", "Map<K, V> %s"),
          new Spelling(
              "actionscript",
              "class A {\n  function run(%s):void {\n    use(%s);\n  }\n}\n",
              "%s:* = %s"),
          new Spelling(
              "haxe",
              "class A {\n  function run(%s) {\n    use(%s);\n  }\n}\n",
              "?%s:Map<K, V> = %s"),
          new Spelling("coffeescript", "class A\n  run: (%s) ->\n    use(%s)\n", "@%s = %s"));

  @Provide
  Arbitrary<Spelling> spellings() {
    return Arbitraries.of(SPELLINGS);
  }

  @Provide
  Arbitrary<String> soup() {
    String pieces =
        "class A;enum E;typedef T =;package;function f;def f;void f;var x;int x;f: ;f = ;try;catch;"
            + "return 1;throw new E;static;@A;(;);();(a, b);{;};{};[;];<;>;->;=;:;,;...;?;\";';\"\"\";"
            + "`;${;#{;/;~/;//;///;/*;/**;*/;#;###;###*;#if;#end;\\;é;\t; ;\n;\n  ;\n    ";
    return Arbitraries.oneOf(Arbitraries.of(pieces.split(";", -1)), Arbitraries.of(" ", "\n", ";"))
        .list()
        .ofMaxSize(80)
        .map(parts -> String.join("", parts));
  }

  /** Values that are full of what ends a parameter, a list or a body. */
  @Provide
  Arbitrary<List<String>> values() {
    Arbitrary<String> plain =
        Arbitraries.of("1", "a < b", "a > b", "a / b", "','", "')'", "'\\''", "'} // #'", "'/* ('");
    return Arbitraries.recursive(
            () -> plain,
            inner ->
                inner.flatMap(
                    value ->
                        Arbitraries.of("f(%s, 2)", "[%s, 2]", "(\n%s)")
                            .map(f -> f.formatted(value))),
            0,
            3)
        .list()
        .ofMaxSize(5);
  }

  @Property(seed = "7")
  void anyTextGivesDeclarationsInOrderAndInBounds(
      @ForAll("spellings") Spelling spelling, @ForAll("soup") String text) {
    int last = -1;
    for (Declaration declaration : read(spelling.language, text)) {
      Span span = declaration.span();
      assertThat(span.start()).isGreaterThan(last);
      assertThat(span.end()).isBetween(span.start(), text.length());
      assertThat(declaration.site().gap().in(text)).isBlank();
      last = span.start();
    }
  }

  @Property(seed = "7")
  void aMethodHasExactlyItsParameters(
      @ForAll("spellings") Spelling spelling, @ForAll("values") List<String> values) {
    List<String> names = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (String value : values) {
      names.add("p" + names.size());
      parameters.add(spelling.parameter.formatted(names.get(names.size() - 1), value));
    }
    String text =
        spelling.method.formatted(String.join(",\n      ", parameters), String.join(", ", values));

    List<Declaration> found = read(spelling.language, text + text);

    assertThat(found).map(Declaration::name).containsExactly("A", "run", "A", "run");
    assertThat(found.get(3).list(Roles.PARAMETERS)).map(Item::name).isEqualTo(names);
  }

  @Test
  void deepNestingAndLongLinesAreRead() {
    for (Spelling spelling : SPELLINGS) {
      String deep = "f(".repeat(5000) + ")".repeat(5000) + ", a < b".repeat(30_000);
      assertThat(read(spelling.language, spelling.method.formatted("", deep)))
          .map(Declaration::name)
          .containsExactly("A", "run");
    }
  }

  private static List<Declaration> read(String language, String text) {
    Source source = new Source(text);
    return Headers.open(Objects.requireNonNull(Languages.named(language)), source)
        .read(source.span(), true);
  }
}
