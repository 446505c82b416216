package dev.docgen.check;

import dev.docgen.config.Settings;
import java.util.Locale;

/** A set of rules. Each holds the ones before it. */
public enum Preset {
  /** The default. No rule ever joins it, so that a gate which passes goes on passing. */
  CORE,
  RECOMMENDED,
  ALL,
  /** No user's choice: it marks a rule that only {@code rules} switches on. */
  NONE;

  public static Preset of(Settings settings) {
    return named(settings.options().table("check").string("preset", CORE.key()));
  }

  public static Preset named(String key) {
    return valueOf(key.toUpperCase(Locale.ROOT));
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean includes(Preset other) {
    return compareTo(other) >= 0;
  }
}
