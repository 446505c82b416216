package dev.docgen.languages.c.macros;

import static org.assertj.core.api.Assertions.assertThat;

import dev.docgen.testing.Tries;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.Test;

@AddLifecycleHook(Tries.class)
class MacrosTest {
  @Provide
  Arbitrary<String> soup() {
    String pieces =
        "API |FOO(x) |int |name |class |enum |typedef NS_ENUM|namespace |template |requires |public"
            + "|operator|decltype|__attribute__|extern \"C\"|(|)|()|{|}|[|]|<|>|<<<|>>>|*|&|::|~|:|;|,|="
            + "|\"|'|R\"(|/*|*/|//|\\|\n|\n\n|\n#if 0\n|\n#if A\n|\n#else\n|\n#endif\n|\n#define A "
            + "|\n@interface |\n@property |\n- ";
    return Arbitraries.of(pieces.split("\\|", -1))
        .list()
        .ofMaxSize(60)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "7")
  void anyTextKeepsItsLength(@ForAll("soup") String text) {
    assertThat(Macros.hide(text)).hasSameSizeAs(text);
  }

  @Test
  void codeWithoutMacrosStaysAsItIs() {
    String code =
        """
        template <class T, int N = (1 > 2)>
        struct RGB final : Base<T> {
          RGB(const FILE *OUT_FILE, T &&value) noexcept : size_{N} {}
          static constexpr std::size_t MAX_SIZE = 2; // API int f();
          unsigned FLAGS : 3;
          DWORD GET(HANDLE h) const override { return h < MAX ? A(h) : B; }
        };
        """;
    assertThat(Macros.hide(code)).isEqualTo(code);
  }

  @Test
  void deepNestingAndLongListsAreWalked() {
    String before = "namespace a {".repeat(5000) + "int t[] = {" + "A, ".repeat(100_000) + "};";
    assertThat(Macros.hide(before + "int f() LOCKED;")).isEqualTo(before + "int f()       ;");
  }
}
