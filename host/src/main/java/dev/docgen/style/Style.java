package dev.docgen.style;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Form;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.comment.ReadingKeys;
import dev.docgen.comment.Vocabulary;
import dev.docgen.config.UserPattern;
import dev.docgen.data.Bundle;
import dev.docgen.data.Records;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Property;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A style as one language uses it, with the user's changes. */
public final class Style {
  /** Options that only format strings read, as fields. */
  private static final List<String> FIELDS =
      Stream.concat(
              Template.HEADERS.stream(),
              Stream.of("extends", "param_direction", "preconditions", "inline_types"))
          .toList();

  private final String key;
  private final Table data;
  private final StyleKeys keys;
  private final Dialect dialect;
  private final Vocabulary vocabulary;
  private final Language language;
  private final Notation notation;
  private final @Nullable UserPattern ownSign;
  private volatile @Nullable Boolean misread;

  Style(String key, Table data, Language language) {
    this.key = key;
    this.data = data;
    this.keys =
        Records.read(
            StyleKeys.class, StyleKeys.DEFAULTS.merge(data.without(FIELDS)), "the style " + key);
    String name = keys.dialect();
    Dialect found = Bundle.create(Dialect.class, "dev.docgen.comment.dialect", name);
    if (found == null) {
      throw new Refusal("the style " + key + " names the unknown dialect \"" + name + "\"");
    }
    this.dialect = found;
    this.vocabulary = new Vocabulary(keys.reading());
    this.language = language;
    this.notation = new Notation(keys.types(), language);
    this.ownSign =
        keys.ownDetect().isEmpty() ? null : UserPattern.compile(keys.ownDetect(), key + ".detect");
  }

  /** Returns the name in lower case, by which options address the style. */
  public String key() {
    return key;
  }

  public String name() {
    return keys.name().isEmpty() ? key : keys.name();
  }

  public StyleKeys keys() {
    return keys;
  }

  public ReadingKeys reading() {
    return keys.reading();
  }

  public StyleKeys.Writing writing() {
    return keys.writing();
  }

  public StyleKeys.Spacing spacing() {
    return keys.spacing();
  }

  public StyleKeys.TypeWords types() {
    return keys.types();
  }

  public StyleKeys.Checking checking() {
    return keys.checking();
  }

  /** Returns any option by its name, for a format string that has it as a field. */
  @Nullable Object field(String name) {
    return data.get(name);
  }

  public Dialect dialect() {
    return dialect;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Returns this style with one option changed. */
  public Style with(String option, Object value) {
    return new Style(key, data.with(option, value), language);
  }

  /** Returns this style with the options that it has for one kind alone. */
  Style forKind(Kind kind) {
    Table own = writing().kinds().table(kind.key());
    return own.isEmpty() ? this : new Style(key, data.merge(own), language);
  }

  Language language() {
    return language;
  }

  Notation notation() {
    return notation;
  }

  /** Returns the form that a declaration's property {@code form} names, else that of its kind. */
  public Form form(Declaration declaration) {
    return writing()
        .comments()
        .getOrDefault(declaration.get(Property.FORM), form(declaration.kind()));
  }

  public Form form(Kind kind) {
    return writing().comments().getOrDefault(kind.key(), usualForm());
  }

  public Form usualForm() {
    return writing().comment();
  }

  /**
   * Reads a comment. If the user's formats write entries that the dialect takes for others, those
   * come back as unreadable, so that no update acts on them.
   */
  public DocComment read(Frame frame, List<Line> lines) {
    Boolean known = misread;
    if (known == null) {
      known = ReadBack.misreads(this);
      misread = known;
    }
    DocComment comment = parse(frame, lines);
    return known
        ? comment.with(comment.blocks().stream().map(Style::unreadable).toList())
        : comment;
  }

  private static Block unreadable(Block block) {
    return block instanceof Entry entry
        ? new Entry(
            Entry.UNREADABLE, entry.tag(), List.of(), null, entry.description(), entry.lines())
        : block;
  }

  DocComment parse(Frame frame, List<Line> lines) {
    return new DocComment(frame, dialect.read(lines, vocabulary));
  }

  /** Counts the places in {@code text} that only this style would write, up to {@code most}. */
  int signsIn(String text, int most) {
    if (ownSign != null) {
      return ownSign.count(text, most);
    }
    int count = 0;
    // A heading that the user made up outweighs whatever other style it looks like.
    for (String heading : keys.ownHeadings()) {
      count += text.contains(heading) ? 2 : 0;
    }
    return keys.detect().isEmpty()
        ? count
        : count + Sign.of(keys.detect()).count(text, most - count);
  }

  /** Returns the text of the {@code summary} or {@code description} stop. */
  public String placeholder(String field) {
    return reading().placeholder(field);
  }

  /** Returns the slots that are on for a declaration, in order; an empty name is a blank line. */
  public List<String> slots(Declaration declaration) {
    return Template.slots(this, declaration);
  }

  /** Returns a slot's processor. A slot that has none prints its bare tag. */
  public Slot processor(String slot) {
    Slot processor = writing().processors().getOrDefault(slot, Slot.EMPTY);
    return processor.format() != null
        ? processor
        : processor.with(Template.tag(writing().bareTagFormat(), writing().sigil(), slot, ""));
  }

  /** Returns the lists of a declaration that its comment would show, in order. */
  public List<String> roles(Declaration declaration) {
    List<String> roles = new ArrayList<>();
    for (String slot : slots(declaration)) {
      String role = processor(slot).each();
      if (!role.isEmpty() && !roles.contains(role)) {
        roles.add(role);
      }
    }
    return roles;
  }
}
