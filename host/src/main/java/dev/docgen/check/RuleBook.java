package dev.docgen.check;

import dev.docgen.check.rules.DuplicateEntry;
import dev.docgen.check.rules.EmptyDescription;
import dev.docgen.check.rules.Malformed;
import dev.docgen.check.rules.MissingDoc;
import dev.docgen.check.rules.MissingParam;
import dev.docgen.check.rules.MissingReturn;
import dev.docgen.check.rules.MissingSection;
import dev.docgen.check.rules.MissingThrows;
import dev.docgen.check.rules.OtherStyle;
import dev.docgen.check.rules.ParamOrder;
import dev.docgen.check.rules.Placeholder;
import dev.docgen.check.rules.StaleDefault;
import dev.docgen.check.rules.StaleDirection;
import dev.docgen.check.rules.StaleMember;
import dev.docgen.check.rules.StaleName;
import dev.docgen.check.rules.StaleParam;
import dev.docgen.check.rules.StaleReference;
import dev.docgen.check.rules.StaleReturn;
import dev.docgen.check.rules.StaleThrows;
import dev.docgen.check.rules.StaleType;
import dev.docgen.check.rules.UnlistedThrows;
import dev.docgen.config.Settings;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All rules, in the order in which they run and are listed. */
public final class RuleBook {
  public static final Rule PLACEHOLDER = new Placeholder();
  public static final MissingDoc MISSING_DOC = new MissingDoc();

  /** A comment that is malformed may be misread, so the rules after that one may not get to run. */
  public static final List<Rule> ALL =
      List.of(
          PLACEHOLDER,
          new Malformed(),
          new MissingParam(),
          new StaleParam(),
          new ParamOrder(),
          new MissingReturn(),
          new StaleReturn(),
          new MissingThrows(),
          new DuplicateEntry(),
          new StaleType(),
          new StaleDefault(),
          new StaleDirection(),
          new StaleReference(),
          new StaleMember(),
          new StaleName(),
          new StaleThrows(),
          new UnlistedThrows(),
          new MissingSection(),
          new EmptyDescription(),
          new OtherStyle(),
          MISSING_DOC);

  private RuleBook() {}

  public static @Nullable Rule named(String key) {
    return ALL.stream().filter(rule -> rule.key().equals(key)).findFirst().orElse(null);
  }

  /** Returns the rules in the order of their presets. */
  public static List<Rule> byPreset() {
    return ALL.stream().sorted(Comparator.comparing(Rule::preset)).toList();
  }

  /** Whether a rule is on that looks beyond one declaration. */
  public static boolean needsWholeFile(Settings settings) {
    return ALL.stream().anyMatch(rule -> rule.preset() != Preset.CORE && rule.isOn(settings));
  }
}
