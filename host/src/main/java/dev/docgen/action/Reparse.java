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
    List<Block> blocks = new ArrayList<>(read.comment().blocks());
    blocks.replaceAll(block -> withStops(block, fields(block, read.declaration())));
    List<Edit> edits = target.part().replace(read, read.comment().with(blocks));
    if (edits.isEmpty()) {
      throw new Refusal("this doc comment has no fields; add them with :Codedocs");
    }
    return Outcome.of(edits);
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

  /** A field gets a stop on each of its lines: a stop must not take in a leader. */
  private static Block withStops(Block block, List<Span> fields) {
    List<Line> lines = new ArrayList<>();
    int offset = 0;
    for (Line line : block.lines()) {
      String value = line.value();
      List<Span> stops = new ArrayList<>();
      for (Span field : fields) {
        int start = Indent.end(value, Math.max(0, field.start() - offset));
        int end = Math.min(value.stripTrailing().length(), field.end() - offset);
        if (start < end) {
          stops.add(new Span(start, end));
        }
      }
      lines.add(line.with(new Text(value, stops)));
      offset += value.length() + 1;
    }
    return block.with(lines);
  }
}
