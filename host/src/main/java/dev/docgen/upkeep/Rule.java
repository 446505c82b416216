package dev.docgen.upkeep;

import dev.docgen.comment.Roles;
import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import java.util.Locale;

/** What a check can find. */
public enum Rule {
  MISSING_PARAM("warn"),
  STALE_PARAM("warn"),
  PARAM_ORDER("warn"),
  MISSING_RETURN("warn"),
  STALE_RETURN("warn"),
  MISSING_THROWS("warn"),
  PLACEHOLDER("info"),
  MISSING_DOC("off");

  private final String usualSeverity;

  Rule(String usualSeverity) {
    this.usualSeverity = usualSeverity;
  }

  /** Returns the rule that an undocumented item of a role breaks. */
  static Rule missing(String role) {
    if (Audit.isResult(role)) {
      return MISSING_RETURN;
    }
    return role.equals(Roles.RAISES) ? MISSING_THROWS : MISSING_PARAM;
  }

  /** Returns the name in options and reports: {@code missing-param}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns {@code error}, {@code warn}, {@code info}, {@code hint} or {@code off}. */
  public String severity(Settings settings) {
    Table rules = settings.options().table("check").table("rules");
    if (rules.get(key()) instanceof Boolean on) {
      return on ? usualSeverity.replace("off", "warn") : "off";
    }
    return rules.string(key(), usualSeverity);
  }

  public boolean isOn(Settings settings) {
    return !severity(settings).equals("off");
  }
}
