package dev.docgen.spec;

import dev.docgen.comment.DocComment;
import dev.docgen.comment.Form;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Item;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a new comment by running the processor of each slot in a style's template.
 *
 * <p>A processor has a {@code format}, which is one line or a list of them. With {@code each} it
 * runs once for every item of that list, between its {@code heading} and {@code footer}. It runs
 * only where all the fields under {@code when} are set. A tab at the start of a line is one step of
 * the code's indentation.
 */
public final class Renderer {
  private final Style style;
  private final Declaration declaration;
  private final Fields fields;
  private final Form form;
  private final List<Line> lines = new ArrayList<>();

  private Renderer(Style style, Declaration declaration, Table variables) {
    this.style = style;
    this.declaration = declaration;
    this.fields = new Fields(style, declaration, null, variables);
    this.form = style.form(declaration.kind());
  }

  /** Renders a comment; {@code variables} are fields such as {@code file}. */
  public static DocComment render(Style style, Declaration declaration, Table variables) {
    return new Renderer(style, declaration, variables).comment();
  }

  private DocComment comment() {
    for (String slot : style.slots(declaration)) {
      if (!slot.isEmpty()) {
        run(style.processor(slot));
      } else if (!lines.isEmpty() && !lines.get(lines.size() - 1).isBlank()) {
        lines.add(Line.BLANK);
      }
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isBlank()) {
      lines.remove(lines.size() - 1);
    }
    return style.read(Frame.fresh(form, declaration.site().indent(), 1), lines);
  }

  private void run(Table processor) {
    List<Fields> runs = new ArrayList<>();
    if (processor.has("each")) {
      addRuns(declaration.list(processor.string("each")), "", runs);
    } else {
      runs.add(fields);
    }
    for (String condition : processor.strings("when")) {
      runs.removeIf(run -> !run.has(condition));
    }
    if (!runs.isEmpty()) {
      add(processor.strings("heading"), fields);
      for (Fields run : runs) {
        add(processor.strings("format"), run);
      }
      add(processor.strings("footer"), fields);
    }
  }

  private void addRuns(List<Item> items, String path, List<Fields> runs) {
    for (Item item : items) {
      Item named = path.isEmpty() ? item : item.with("name", path + item.name());
      runs.add(fields.of(named));
      if (style.data().flag("expand_destructured", false)) {
        addRuns(item.members(), named.name() + ".", runs);
      }
    }
  }

  /** A line whose whole content was in a section that did not show is left out. */
  private void add(List<String> formats, Fields with) {
    for (String format : formats) {
      Text filled = FormatString.of(format).fill(with);
      if (format.isEmpty() || !filled.isBlank()) {
        for (Text text : filled.lines()) {
          lines.add(Line.of(indent(text).stripTrailing()));
        }
      }
    }
  }

  private Text indent(Text text) {
    int tabs = 0;
    while (text.value().startsWith("\t", tabs)) {
      tabs++;
    }
    // After a leader, a tab would not line up.
    String unit = form.leader().isEmpty() ? declaration.site().unit() : "  ";
    return text.replace(new Span(0, tabs), Text.of(unit.repeat(tabs)));
  }
}
