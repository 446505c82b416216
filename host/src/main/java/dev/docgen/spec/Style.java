package dev.docgen.spec;

import dev.docgen.comment.Block;
import dev.docgen.comment.Dialect;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Form;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.config.UserPattern;
import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A style as one language uses it, with the user's changes. */
public final class Style {
  /** The key of a {@code detect} pattern from the user, which must run in linear time. */
  static final String OWN_SIGN = "own_detect";

  /** The key of the flag that says that the user chose the delimiters. */
  static final String OWN_FORM = "own_form";

  /** The key of the lines of headings that the user changed. */
  static final String OWN_HEADINGS = "own_headings";

  /** The built-in patterns, compiled when first needed. */
  private static final Map<String, Pattern> SIGNS = new ConcurrentHashMap<>();

  private final String key;
  private final Table data;
  private final Dialect dialect;
  private final Vocabulary vocabulary;
  private final Language language;
  private final Notation notation;
  private final @Nullable UserPattern ownSign;
  private volatile @Nullable Boolean misread;

  Style(String key, Table data, Language language) {
    this.key = key;
    this.data = data;
    String name = data.string("dialect", "prose");
    Dialect found = Bundle.create(Dialect.class, "dev.docgen.comment.dialect", name);
    if (found == null) {
      throw new Refusal("the style " + key + " names the unknown dialect \"" + name + "\"");
    }
    this.dialect = found;
    this.vocabulary = new Vocabulary(data);
    this.language = language;
    this.notation = new Notation(data, language.configKeys());
    this.ownSign =
        data.has(OWN_SIGN) ? UserPattern.compile(data.string(OWN_SIGN), key + ".detect") : null;
  }

  /** Returns the name in lower case, by which options address the style. */
  public String key() {
    return key;
  }

  public String name() {
    return data.string("name", key);
  }

  public Table data() {
    return data;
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
    Table own = data.table("kinds").table(kind.key());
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
    Table own = data.table("comments").table(declaration.get("form"));
    return own.isEmpty() ? form(declaration.kind()) : Form.of(own);
  }

  public Form form(Kind kind) {
    Table own = data.table("comments").table(kind.key());
    return Form.of(own.isEmpty() ? data.table("comment") : own);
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
    for (String heading : data.strings(OWN_HEADINGS)) {
      count += text.contains(heading) ? 2 : 0;
    }
    if (data.has("detect")) {
      Pattern sign =
          SIGNS.computeIfAbsent(
              data.string("detect"), regex -> Pattern.compile(regex, Pattern.MULTILINE));
      for (Matcher found = sign.matcher(text); count < most && found.find(); ) {
        count++;
      }
    }
    return count;
  }

  /** Returns the text of the {@code summary} or {@code description} stop. */
  public String placeholder(String field) {
    return data.table("placeholders").string(field, "[" + field + "]");
  }

  /** Returns the slots that are on for a declaration, in order; an empty name is a blank line. */
  public List<String> slots(Declaration declaration) {
    return Template.slots(data, declaration);
  }

  /** Returns a slot's processor. A slot that has none prints its bare tag. */
  public Table processor(String slot) {
    Table processor = data.table("processors").table(slot);
    return processor.has("format")
        ? processor
        : processor.with("format", Template.tag(data, slot, ""));
  }

  /** Returns the lists of a declaration that its comment would show, in order. */
  public List<String> roles(Declaration declaration) {
    List<String> roles = new ArrayList<>();
    for (String slot : slots(declaration)) {
      String role = processor(slot).string("each");
      if (!role.isEmpty() && !roles.contains(role)) {
        roles.add(role);
      }
    }
    return roles;
  }
}
