package dev.docgen.check;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Descriptor;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.style.Style;
import dev.docgen.text.Span;
import dev.docgen.upkeep.Audit;
import dev.docgen.upkeep.Subject;
import dev.docgen.upkeep.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One comment while the rules look at it. */
public final class Inspection {
  private static final int LONGEST_LITERAL = 200;

  private final Audit audit;
  private final Surroundings surroundings;
  private final Preset preset;
  private final List<Finding> findings = new ArrayList<>();
  private @Nullable Wording wording;
  private boolean misread;

  Inspection(Audit audit, Surroundings surroundings, Preset preset) {
    this.audit = audit;
    this.surroundings = surroundings;
    this.preset = preset;
  }

  public Audit audit() {
    return audit;
  }

  public Subject subject() {
    return audit.subject();
  }

  public Declaration declaration() {
    return subject().declaration();
  }

  public DocComment comment() {
    return subject().comment();
  }

  public Style style() {
    return subject().style();
  }

  public Surroundings surroundings() {
    return surroundings;
  }

  public Descriptor.Scoping scoping() {
    return surroundings.part().language().descriptor().scoping();
  }

  /** Returns the user's preset. Some rules ask for more in a wider one. */
  public Preset preset() {
    return preset;
  }

  public Wording wording() {
    if (wording == null) {
      wording = new Wording(comment(), style());
    }
    return wording;
  }

  /** Returns the entries of a role, or none if they cannot be held to this declaration. */
  public List<Entry> entries(String role) {
    return audit.hasSoundEntries() ? comment().entries(role) : List.of();
  }

  /**
   * Returns the items that need an entry. From {@code recommended} on, a comment that has some
   * entries needs all, if the file has that habit.
   */
  public List<Item> missing(String role) {
    List<Item> missing = audit.missing(role);
    List<Item> more =
        missing.isEmpty() && preset.includes(Preset.RECOMMENDED)
            ? audit.leftOutOfAList(role)
            : List.of();
    return !more.isEmpty() && surroundings.listsFullyByHabit(role) ? more : missing;
  }

  /** Returns the parameter, or the member of one, that an entry alone describes. */
  public @Nullable Item parameter(Entry entry) {
    Item found = null;
    List<Item> items = declaration().list(Roles.PARAMETERS);
    List<String> names = entry.nameTexts();
    for (String name : names.size() == 1 ? names.get(0).split("\\.", -1) : new String[0]) {
      Item next = items.stream().filter(item -> item.name().equals(name)).findFirst().orElse(null);
      found = next == null && found == null ? audit.parameter(entry) : next;
      if (found == null || (next == null && !found.is(Flag.UNNAMED))) {
        return null;
      }
      items = found.members();
    }
    return found;
  }

  /** Returns the literal that a variable or a field starts with, if it is one. */
  public @Nullable Constant initialValue() {
    Span value = declaration().kind() == Kind.VAR ? declaration().captures().get("value") : null;
    return value == null || value.length() > LONGEST_LITERAL
        ? null
        : Constant.parse(value.in(surroundings.text()));
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  /** Keeps the later rules from drawing conclusions from entries that may be misread. */
  public void markMisread() {
    misread = true;
  }

  public boolean isMisread() {
    return misread;
  }

  List<Finding> findings() {
    return findings;
  }
}
