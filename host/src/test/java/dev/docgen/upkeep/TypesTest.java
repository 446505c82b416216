package dev.docgen.upkeep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each pair is a comment's type and a signature's. */
class TypesTest {
  @Test
  void anotherTypeDiffers() {
    assertThat(
            List.of(
                "int / str",
                "int / float",
                "int / list[int]",
                "list[int] / int",
                "list[int] / list[str]",
                "User / User[]",
                "User / Promise<User>",
                "int | str / int",
                "int / Union[int, str]",
                "dict / list[str]",
                "str / pathlib.Path",
                "User / Account"))
        .allMatch(TypesTest::differ);
  }

  @Test
  void aRicherAVaguerOrARespelledTypeDoesNot() {
    assertThat(
            List.of(
                "list[int] / list",
                "list / list[int]",
                "list of str / List[str]",
                "int / Optional[int]",
                "int or None / int | None",
                "string[] / Array<string>",
                "User[] / array",
                "array<string, int> / array",
                "positive-int / int",
                "class-string<T> / string",
                "{'r', 'w'} / str",
                "str / Literal['r']",
                "Path / pathlib.Path",
                ":class:`~a.Path` / Path",
                "array_like / ArrayLike",
                "an open file / IO[str]",
                "User / Any",
                "$this / static",
                "integer / int",
                "Handler / Callable[[], None]"))
        .noneMatch(TypesTest::differ);
  }

  private static boolean differ(String pair) {
    String[] types = pair.split(" / ", -1);
    return Types.differ(types[0], types[1]);
  }
}
