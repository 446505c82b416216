package dev.docgen.cli;

import dev.docgen.check.Rule;
import dev.docgen.check.RuleBook;
import dev.docgen.config.Spelling;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The rules' own texts, for {@code docgen rules} and for the help. */
final class RuleList {
  private static final int WIDTH = 78;
  private static final int NAME_COLUMN = 19;
  private static final int PRESET_COLUMN = 13;

  private RuleList() {}

  /** Returns a line or two on every rule, or all that is known of the named ones. */
  static String of(List<String> names) {
    if (names.isEmpty()) {
      return table() + "\ndocgen rules NAME explains one, with an example.\n";
    }
    List<String> texts = new ArrayList<>();
    for (String name : names) {
      Rule rule = RuleBook.named(name);
      if (rule == null) {
        throw new Refusal(
            "unknown rule \""
                + name
                + "\"; did you mean "
                + Spelling.nearest(name, RuleBook.ALL.stream().map(Rule::key).toList())
                + "?");
      }
      Rule.Example example = rule.manual().example();
      texts.add(
          "%s (preset: %s, severity: %s)\n\n%s\n%s:\n\n%s"
              .formatted(
                  name,
                  rule.preset().key(),
                  rule.usualSeverity(),
                  explained(rule, 0),
                  example.file(),
                  indented(example.text())));
    }
    return String.join("\n", texts);
  }

  static String table() {
    StringBuilder text = new StringBuilder();
    for (Rule rule : RuleBook.byPreset()) {
      String head =
          ("%-" + NAME_COLUMN + "s%-" + PRESET_COLUMN + "s")
              .formatted(rule.key(), rule.preset().key());
      text.append(head).append(wrapped(rule.manual().summary(), head.length()).stripLeading());
    }
    return text.toString();
  }

  static String explained(Rule rule, int indent) {
    return wrapped((rule.manual().summary() + " " + rule.manual().details()).strip(), indent);
  }

  static String indented(String code) {
    return code.replaceAll("(?m)^(?=.)", "    ");
  }

  private static String wrapped(String prose, int indent) {
    return Pattern.compile("\\S.{0," + (WIDTH - indent - 1) + "}(?= |$)")
        .matcher(prose)
        .results()
        .map(line -> " ".repeat(indent) + line.group() + "\n")
        .collect(Collectors.joining());
  }
}
