package dev.docgen.language;

import dev.docgen.comment.Form;
import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** A language's descriptor, {@code data/languages/KEY/language.json}. */
public final class Language {
  private final String key;
  private final Table descriptor;
  private final Map<String, Pattern> patterns = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> sets = new ConcurrentHashMap<>();
  private final List<Form> forms = new ArrayList<>();
  private final Rules rules;

  public Language(String key, Table descriptor) {
    this.key = key;
    this.descriptor = descriptor;
    for (Table form : descriptor.tables("comments")) {
      forms.add(Form.of(form));
    }
    String name = descriptor.string("rules");
    this.rules =
        name.isEmpty()
            ? new Rules() {}
            : Objects.requireNonNull(
                Bundle.create(Rules.class, "dev.docgen.language.rules", name + "-rules"), name);
  }

  public String key() {
    return key;
  }

  public String name() {
    return descriptor.string("name", key);
  }

  /** Returns the keys that configure this language, weakest first: TSX also obeys typescript. */
  public List<String> configKeys() {
    List<String> keys = descriptor.strings("configured_as");
    keys.add(key);
    return keys;
  }

  public Table descriptor() {
    return descriptor;
  }

  /** Returns the keys of the styles, the default first. */
  public List<String> styles() {
    return descriptor.strings("styles");
  }

  /** Returns the comment forms that count as documentation. */
  public List<Form> forms() {
    return forms;
  }

  public Rules rules() {
    return rules;
  }

  /** Whether a list in the descriptor holds {@code value}. */
  public boolean lists(String option, String value) {
    return sets.computeIfAbsent(option, name -> new HashSet<>(descriptor.strings(name)))
        .contains(value);
  }

  /** Whether a pattern in the descriptor is found in {@code text}. An absent one never is. */
  public boolean finds(String option, String text) {
    return descriptor.has(option)
        && patterns
            .computeIfAbsent(option, name -> Pattern.compile(descriptor.string(name)))
            .matcher(text)
            .find();
  }
}
