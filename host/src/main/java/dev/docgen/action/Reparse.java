package dev.docgen.action;

import dev.docgen.comment.Block;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Line;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.text.Edit;
import dev.docgen.text.Indent;
import dev.docgen.text.Refusal;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Gives the comment at the cursor back as it is, with a tab stop on each of its fields. */
public final class Reparse implements Action {
  @Override
  public boolean isLocal() {
    return true;
  }

  @Override
  public Outcome run(Request request) {
    Request.Target target = request.atCursor();
    Part.Documented read = target == null ? null : target.part().read(target.declaration(), "");
    if (target == null || read == null) {
      throw new Refusal("there is no doc comment here to edit; write one with :Codedocs");
    }
    List<Span> stops = new ArrayList<>();
    for (Block block : read.comment().blocks()) {
      for (Span field : fields(block, read.declaration())) {
        inLines(block, field).forEach(stop -> stops.add(stop.shift(-read.span().start())));
      }
    }
    if (stops.isEmpty()) {
      throw new Refusal("this doc comment has no fields; add them with :Codedocs");
    }
    String text = request.document().source().text(read.span());
    return Outcome.of(List.of(new Edit(read.span(), new Text(text, stops))));
  }

  /** The fields are prose, and the types that the code does not state. */
  private static List<Span> fields(Block block, Declaration declaration) {
    String text = block.text().value();
    List<Span> fields = new ArrayList<>();
    if (block instanceof Block.Prose) {
      fields.add(new Span(0, text.length()));
    } else if (block instanceof Entry entry) {
      boolean stated =
          declaration.list(entry.role()).stream()
              .anyMatch(item -> !item.type().isEmpty() && entry.typeText().contains(item.type()));
      Span type = entry.type();
      if (type != null && !stated && type.end() <= entry.description().start()) {
        fields.add(type);
      }
      fields.add(entry.description());
    }
    return fields;
  }

  /**
   * Returns a field's text on each of its lines, in the source: a stop must not take in a leader.
   */
  private static List<Span> inLines(Block block, Span field) {
    List<Span> found = new ArrayList<>();
    int offset = 0;
    for (Line line : block.lines()) {
      String value = line.value();
      int start = Indent.end(value, Math.max(0, field.start() - offset));
      int end = Math.min(value.stripTrailing().length(), field.end() - offset);
      if (start < end) {
        found.add(new Span(start, end).shift(line.origin()));
      }
      offset += value.length() + 1;
    }
    return found;
  }
}
