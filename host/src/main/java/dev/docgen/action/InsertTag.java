package dev.docgen.action;

import dev.docgen.comment.Form;
import dev.docgen.data.Table;
import dev.docgen.document.Part;
import dev.docgen.text.Edit;
import dev.docgen.text.Indent;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import dev.docgen.typing.Tagging;
import java.util.List;

/** Replaces the {@code word} before the cursor, which {@link Complete} offered, with its tag. */
public final class InsertTag implements Action {
  @Override
  public Outcome run(Request request) {
    Table offer = request.arguments();
    String word = offer.string("word");
    String text = request.document().source().text();
    Span typed = new Span(request.cursor() - word.length(), request.cursor());
    if (word.isEmpty() || !text.startsWith(word, typed.start())) {
      return Outcome.of(List.of());
    }
    // With the word still there, the comment would already name the parameter.
    Source without = new Source(text.substring(0, typed.start()) + text.substring(typed.end()));
    Part part = request.document().with(without).partAt(typed.start());
    Text tag =
        new Tagging(part, typed.start())
            .write(offer.string("tag"), offer.string("parameter"), word.substring(0, 1));
    int lineStart = without.lineAt(typed.start()).start();
    String before = text.substring(lineStart, typed.start());
    // Enter keeps the hanging indent of the tag above, which a new tag does not share.
    before = !before.isBlank() && before.endsWith("  ") ? before.stripTrailing() + " " : before;
    // After the opener of a block, the later lines get the leader in its place.
    Form form = Form.find(part.language().forms(), before.strip());
    String leader = form == null || form.leader().isEmpty() ? "" : form.leader() + " ";
    String margin = form != null && form.isBlock() ? Indent.of(before) + leader : before;
    List<Text> lines = tag.lines();
    for (int i = 1; i < lines.size(); i++) {
      lines.set(i, lines.get(i).prefixed(margin).stripTrailing());
    }
    return Outcome.of(
        List.of(
            new Edit(new Span(lineStart + before.length(), typed.end()), Text.join("\n", lines))));
  }
}
