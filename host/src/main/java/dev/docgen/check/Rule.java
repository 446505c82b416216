package dev.docgen.check;

import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import dev.docgen.text.Span;
import java.util.Locale;

/** One thing that a check can find. It keeps no state, and is named after its class. */
public abstract class Rule {
  /**
   * What users read of a rule, in the help, in {@code docgen rules} and in reports.
   *
   * @param summary what it reports
   * @param details when it is silent, and what update does
   * @param cure what to do by hand
   */
  public record Manual(String summary, String details, String cure, Example example) {}

  /** A file that breaks the rule. */
  public record Example(String file, String text) {}

  private final String key =
      getClass().getSimpleName().replaceAll("(?<=.)(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
  private final Preset preset;
  private final String usualSeverity;

  protected Rule(Preset preset) {
    this(preset, "warn");
  }

  protected Rule(Preset preset, String usualSeverity) {
    this.preset = preset;
    this.usualSeverity = usualSeverity;
  }

  public abstract Manual manual();

  /** Reports what is wrong with one comment. */
  public abstract void check(Inspection inspection);

  /** Returns the name in options and reports: {@code missing-param}. */
  public final String key() {
    return key;
  }

  /** Returns the least preset that has it. */
  public final Preset preset() {
    return preset;
  }

  public final String usualSeverity() {
    return usualSeverity;
  }

  /** Returns {@code error}, {@code warn}, {@code info}, {@code hint} or {@code off}. */
  public final String severity(Settings settings) {
    Table rules = settings.options().table("check").table("rules");
    boolean on = rules.flag(key, Preset.of(settings).includes(preset));
    return rules.string(key, on ? usualSeverity : "off");
  }

  public final boolean isOn(Settings settings) {
    return !severity(settings).equals("off");
  }

  /** Starts a finding. {@code about} names the item, so that a baseline knows it again. */
  protected final Finding finding(Span span, String about, String message) {
    return new Finding(this, span, "", about, message, null);
  }

  @Override
  public final String toString() {
    return key;
  }
}
