package dev.docgen.language;

import dev.docgen.comment.Form;
import dev.docgen.data.Bundle;
import dev.docgen.data.Records;
import dev.docgen.data.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A language: its descriptor, its rules, and the folders of its data. */
public final class Language {
  /** The folder of what holds for the languages that users add. */
  public static final String ADDED = "added";

  private final String key;
  private final List<String> folders;
  private final Descriptor descriptor;
  private final Rules rules;

  Language(String key, List<String> folders, Descriptor descriptor) {
    this.key = key;
    this.folders = folders;
    this.descriptor = descriptor;
    String name = descriptor.rules();
    this.rules =
        name.isEmpty()
            ? new Rules() {}
            : Objects.requireNonNull(
                Bundle.create(Rules.class, "dev.docgen.languages." + name), name);
  }

  /** Returns a language that the user describes. */
  public static Language added(String key, Table descriptor) {
    Table own = descriptor.without(List.of("rules"));
    own = own.has("void") ? own.with("no_result", own.string("void")) : own;
    return new Language(
        key, List.of(ADDED), Records.readKnown(Descriptor.class, Descriptor.DEFAULTS.merge(own)));
  }

  public String key() {
    return key;
  }

  public String name() {
    return descriptor.name().isEmpty() ? key : descriptor.name();
  }

  public boolean isAdded() {
    return folders.contains(ADDED);
  }

  /** Whether it only holds the code of other languages. */
  public boolean isContainer() {
    return !parsing().embeds().isEmpty();
  }

  /** Returns its folder in {@code data/languages}, then those of the languages that it extends. */
  public List<String> folders() {
    return folders;
  }

  /** Returns the keys that configure this language, weakest first. */
  public List<String> configKeys() {
    List<String> keys = new ArrayList<>(descriptor.configuredAs());
    keys.add(key);
    return keys;
  }

  public Descriptor descriptor() {
    return descriptor;
  }

  public Descriptor.Recognition recognition() {
    return descriptor.recognition();
  }

  public Descriptor.Parsing parsing() {
    return descriptor.parsing();
  }

  public Descriptor.Commenting commenting() {
    return descriptor.commenting();
  }

  public Descriptor.FileHeader header() {
    return descriptor.header();
  }

  public Descriptor.Typing types() {
    return descriptor.types();
  }

  public Descriptor.Windowing windowing() {
    return descriptor.windowing();
  }

  /** Returns the keys of the styles, the default first. */
  public List<String> styles() {
    return descriptor.styles();
  }

  /** Returns the comment forms that count as documentation. */
  public List<Form> forms() {
    return commenting().comments();
  }

  public Rules rules() {
    return rules;
  }
}
