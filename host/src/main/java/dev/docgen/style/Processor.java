package dev.docgen.style;

import dev.docgen.comment.Form;
import dev.docgen.comment.Line;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.text.FormatString;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Fills one {@link Slot}. A tab at the start of a line is one step of the code's indentation. */
final class Processor {
  /** The key of the table that the shim sends in place of a function. */
  static final String LUA = "$lua";

  private final String slot;
  private final Slot data;
  private final Fields fields;
  private final Style style;
  private final Form form;
  private final Allowance allowance;

  Processor(String slot, Slot data, Style style, Declaration declaration, Context context) {
    this(slot, data, style, declaration, context, new Allowance(style, declaration));
  }

  Processor(
      String slot,
      Slot data,
      Style style,
      Declaration declaration,
      Context context,
      Allowance allowance) {
    this.allowance = allowance;
    this.slot = slot;
    this.data = data;
    this.style = style;
    boolean typed = Objects.requireNonNullElse(data.includeTypes(), style.types().includeTypes());
    this.fields = new Fields(style, declaration, null, context, typed, style.writing().escapes());
    this.form = style.form(declaration);
  }

  List<Line> lines() {
    List<Text> texts = new ArrayList<>();
    Object itemGap = Objects.requireNonNullElse(data.itemGap(), style.spacing().itemGap());
    for (Fields run : runs()) {
      List<Text> own = Table.of(data.format()).has(LUA) ? call(run) : fill(data.lines(), run);
      if (!texts.isEmpty() && !own.isEmpty()) {
        texts.addAll(gap(itemGap));
      }
      texts.addAll(own);
    }
    if (!texts.isEmpty()) {
      List<Text> heading = fill(data.heading(), fields);
      // A function may write the whole section.
      if (!heading.isEmpty() && !heading.get(0).equals(texts.get(0))) {
        heading.addAll(listsItems() ? gap(style.spacing().headingGap()) : List.of());
        texts.addAll(0, heading);
      }
      texts.addAll(fill(data.footer(), fields));
    }
    return toLines(texts);
  }

  /** Returns what follows this slot: its own gap if it has one, else a blank line if wanted. */
  List<Line> gapAfter(boolean wanted) {
    return toLines(gap(Objects.requireNonNullElse(data.gap(), wanted)));
  }

  boolean listsItems() {
    return !data.each().isEmpty();
  }

  private List<Fields> runs() {
    List<Fields> runs = new ArrayList<>();
    if (listsItems()) {
      addRuns(fields.declaration().list(data.each()), "", runs);
    } else {
      runs.add(fields);
    }
    for (String condition : data.when()) {
      runs.removeIf(run -> !run.has(condition));
    }
    return data.once() && !runs.isEmpty() ? List.of(fields) : runs;
  }

  private void addRuns(List<Item> items, String path, List<Fields> runs) {
    for (Item item : items) {
      // Compilers warn of an entry for a parameter that has no name.
      if (item.is(Flag.NAMELESS) && !style.writing().unnamedParameters()) {
        continue;
      }
      Item named = path.isEmpty() ? item : item.with(Property.NAME, path + item.name());
      runs.add(fields.of(named));
      if (style.writing().expandDestructured()) {
        addRuns(item.members(), named.name() + ".", runs);
      }
    }
  }

  /** A line whose whole content was in a section that did not show is left out. */
  private List<Text> fill(List<String> formats, Fields with) {
    List<Text> texts = new ArrayList<>();
    for (String format : formats) {
      String bare = data.own() ? withoutLeader(format) : format;
      Text filled = FormatString.of(bare).fill(with::has, with::text);
      if (bare.isEmpty() || !filled.isBlank()) {
        for (Text line : filled.lines()) {
          allowance.spend(line, form);
          texts.add(line);
        }
      }
    }
    return texts;
  }

  /** A function's lines are plain text, which may hold the user's code. */
  private List<Text> call(Fields run) {
    List<Text> texts = new ArrayList<>();
    // An update takes only entries from what it renders, so nobody is prompted for the rest.
    if (listsItems() || !run.context().isDocumented(run.declaration())) {
      String closer = slot.startsWith("doc-") ? "" : form.close().strip();
      Map<String, String> escapes = Map.of(closer, run.escapes().getOrDefault(closer, closer));
      for (String line : run.context().call(Table.of(data.format()), slot, run)) {
        texts.add(Text.of(Fields.escape(withoutLeader(line), escapes)));
      }
    }
    return texts;
  }

  private List<Text> gap(@Nullable Object gap) {
    if (gap instanceof String text) {
      Text line = Text.of(withoutLeader(text));
      allowance.spend(line, form);
      return List.of(line);
    }
    return gap instanceof Boolean wanted && wanted ? List.of(Text.EMPTY) : List.of();
  }

  private String withoutLeader(String text) {
    if (text.contains("\n")) {
      return text.lines().map(this::withoutLeader).collect(Collectors.joining("\n"));
    }
    String line = text.stripLeading();
    for (String leader : List.of(form.leader().strip(), form.isBlock() ? "" : form.opener())) {
      if (!leader.isEmpty() && line.startsWith(leader)) {
        String rest = line.substring(leader.length());
        if (rest.isEmpty() || rest.startsWith(" ") || rest.startsWith("@")) {
          return rest.startsWith(" ") ? rest.substring(1) : rest;
        }
      }
    }
    return text;
  }

  private List<Line> toLines(List<Text> texts) {
    // After a leader, a tab would not line up.
    String unit = form.leader().isEmpty() ? fields.declaration().site().unit() : "  ";
    List<Line> lines = new ArrayList<>(texts.size());
    for (Text text : texts) {
      int tabs = 0;
      while (text.value().startsWith("\t", tabs)) {
        tabs++;
      }
      Text indented =
          tabs == 0 ? text : text.replace(new Span(0, tabs), Text.of(unit.repeat(tabs)));
      lines.add(Line.of(indented.stripTrailing()));
    }
    return lines;
  }
}
