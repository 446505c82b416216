package dev.docgen.reformat.convert;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Form;
import dev.docgen.comment.Frame;
import dev.docgen.comment.Line;
import dev.docgen.language.Declaration;
import dev.docgen.reformat.Rereading;
import dev.docgen.style.Style;
import java.util.List;

/**
 * Frames a converted comment. It keeps the author's quotes and margins, unless the styles differ in
 * them.
 */
record Delimiters(Style source, Style target, DocComment old, Declaration declaration) {
  DocComment around(List<Line> lines) {
    Form form = target.form(declaration);
    Frame frame = old.frame();
    boolean sourceForm = frame.form().opener().equals(source.form(declaration).opener());
    boolean raw = !frame.head().startsWith(frame.form().opener());
    if (form.equals(frame.form())
        || form.equals(source.form(declaration))
        || (!sourceForm && form.inline() && frame.form().inline())) {
      boolean grown = lines.size() > 1 && old.lines().size() == 1;
      DocComment comment = target.read(grown ? frame.opened() : frame, lines);
      return hidesIndentation(comment) && !hidesIndentation(old) ? below(comment) : comment;
    }
    if (raw && Rereading.text(old).contains("\\")) {
      throw new Unconvertible("its backslashes need the raw string; convert it by hand");
    }
    Frame fresh = Frame.fresh(form, frame.indent(), 1);
    boolean oneLine = lines.size() == 1 && !old.write().value().contains("\n");
    return target.read(
        oneLine ? fresh.oneLine() : fresh,
        lines.stream().map(line -> Line.of(line.text())).toList());
  }

  /**
   * Python strips a docstring's common indentation, so nothing that hangs can follow the quotes.
   */
  private static boolean hidesIndentation(DocComment comment) {
    List<Line> lines = comment.lines();
    return comment.frame().inline()
        && comment.frame().form().leader().isEmpty()
        && lines.size() > 1
        && (comment.blocks().get(0) instanceof Block.Heading
            || lines.stream().skip(1).allMatch(line -> line.isBlank() || line.depth() > 0));
  }

  private static DocComment below(DocComment comment) {
    Frame frame = comment.frame().opened();
    return new DocComment(
        new Frame(
            frame.form(),
            frame.indent(),
            frame.spaces(),
            frame.leader(),
            frame.head().strip(),
            false,
            frame.tail()),
        comment.blocks());
  }
}
