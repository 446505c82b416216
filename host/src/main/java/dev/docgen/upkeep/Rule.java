package dev.docgen.upkeep;

import dev.docgen.comment.Roles;
import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import java.util.Locale;

/** What a check can find. */
public enum Rule {
  MISSING_PARAM("warn", "A parameter has no entry.", "Add an entry for it."),
  STALE_PARAM("warn", "An entry names no parameter.", "Rename the entry, or remove it."),
  PARAM_ORDER("warn", "Entries are not in the signature's order.", "Sort them."),
  MISSING_RETURN("warn", "The result has no entry.", "Add an entry for it."),
  STALE_RETURN("warn", "An entry describes a result that does not exist.", "Remove the entry."),
  MISSING_THROWS("warn", "A declared exception has no entry.", "Add an entry for it."),
  PLACEHOLDER("info", "A placeholder is not filled in.", "Write the text in its place."),
  MISSING_DOC("off", "A public declaration has no doc comment.", "Write one.");

  private final String usualSeverity;
  private final String summary;
  private final String cure;

  Rule(String usualSeverity, String summary, String cure) {
    this.usualSeverity = usualSeverity;
    this.summary = summary;
    this.cure = cure;
  }

  public String summary() {
    return summary;
  }

  public String cure() {
    return cure;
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
