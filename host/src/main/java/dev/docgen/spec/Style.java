package dev.docgen.spec;

import dev.docgen.comment.Dialect;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Form;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.comment.Vocabulary;
import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.text.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A style as one language uses it, with the user's changes. */
public final class Style {
  /** Entries of a template that mark places, and are no slots. */
  private static final Set<String> MARKS = Set.of("doc-start", "doc-end", "%content%", "%rest%");

  private final String key;
  private final Table data;
  private final Dialect dialect;
  private final Vocabulary vocabulary;
  private final @Nullable Pattern sign;

  Style(String key, Table data) {
    this.key = key;
    this.data = data;
    String name = data.string("dialect", "prose");
    Dialect found = Bundle.create(Dialect.class, "dev.docgen.comment.dialect", name);
    if (found == null) {
      throw new Refusal("the style " + key + " names the unknown dialect \"" + name + "\"");
    }
    this.dialect = found;
    this.vocabulary = new Vocabulary(data);
    this.sign =
        data.has("detect") ? Pattern.compile(data.string("detect"), Pattern.MULTILINE) : null;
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

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Returns this style with one option changed. */
  public Style with(String option, Object value) {
    return new Style(key, data.with(option, value));
  }

  public Form form(Kind kind) {
    Table own = data.table("comments").table(kind.key());
    return Form.of(own.isEmpty() ? data.table("comment") : own);
  }

  public DocComment read(Frame frame, List<Line> lines) {
    return new DocComment(frame, dialect.read(lines, vocabulary));
  }

  /** Counts the places in {@code text} that only this style would write, up to {@code most}. */
  int signsIn(String text, int most) {
    int count = 0;
    if (sign != null) {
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
    String kind = declaration.kind().key();
    Table switches = data.table("slots").table(kind);
    Table templates = data.table("templates");
    List<String> template = templates.strings(templates.has(kind) ? kind : "default");
    List<String> slots = new ArrayList<>();
    for (String slot : template) {
      if (slot.equals("%rest%")) {
        for (String other : new TreeSet<>(switches.keys())) {
          if (switches.flag(other, false) && !template.contains(other)) {
            slots.add(other);
          }
        }
      } else if (!MARKS.contains(slot) && switches.flag(slot, true)) {
        slots.add(slot);
      }
    }
    return slots;
  }

  /** Returns a slot's processor. A slot that has none prints its bare tag. */
  public Table processor(String slot) {
    Table processor = data.table("processors").table(slot);
    return processor.isEmpty()
        ? Table.EMPTY.with("format", data.string("sigil", "@") + slot)
        : processor;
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
