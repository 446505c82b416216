package dev.docgen.languages.go;

import dev.docgen.document.Part;
import dev.docgen.language.Outline;
import dev.docgen.snippet.Functions;
import dev.docgen.snippet.Insertion;
import dev.docgen.snippet.Recipe;
import dev.docgen.snippet.Scope;
import dev.docgen.snippet.SnippetTemplate;
import dev.docgen.syntax.Node;
import dev.docgen.text.Edit;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Go's check of {@code err}, after the statement at the cursor. */
public final class Iferr implements Recipe {
  private static final String[] BLOCKS = {
    "block", "expression_case", "type_case", "communication_case", "default_case"
  };

  @Override
  public Insertion write(SnippetTemplate template, Part part, int cursor) {
    Outline outline = part.outline();
    Node function = Functions.around(template, outline, cursor);
    Node body = function.field("body");
    Node at = Scope.nodeAt(outline, cursor);
    if (body == null || at == null) {
      throw new Refusal("this function has no body to return from; give it one");
    }
    Text text = template.fill("body", Map.of("values", values(function)));
    Node block = !body.span().contains(at.span()) ? body : at.is(BLOCKS) ? at : at.ancestor(BLOCKS);
    return new Insertion(
        text, place(template, outline, block == null ? body : block, cursor, text));
  }

  private static Text values(Node function) {
    Node result = function.field("result");
    List<Node> types = new ArrayList<>();
    if (result != null && result.is("parameter_list")) {
      for (Node group : result.children()) {
        long names = group.children().stream().filter(child -> child.is("identifier")).count();
        types.addAll(
            Collections.nCopies(
                (int) Math.max(1, names), Objects.requireNonNullElse(group.field("type"), group)));
      }
    } else if (result != null) {
      types.add(result);
    }
    GoTypes known = new GoTypes(function);
    List<Text> values = new ArrayList<>(types.stream().map(known::zero).toList());
    for (int i = types.size() - 1; i >= 0; i--) {
      if (known.isError(types.get(i))) {
        values.set(i, Text.of("err"));
        break;
      }
    }
    return Text.join(", ", values);
  }

  private static Edit place(
      SnippetTemplate template, Outline outline, Node block, int cursor, Text text) {
    Source source = outline.source();
    Node opener = block.child("{", ":");
    int open = opener == null ? block.start() : opener.end();
    List<Node> statements = new ArrayList<>();
    for (Node child : block.children()) {
      if (child.start() >= open) {
        statements.addAll(child.is("statement_list") ? child.children() : List.of(child));
      }
    }
    int here = Math.max(cursor, source.skipBlanks(source.lineAt(cursor).start()));
    int after = open;
    for (Node statement : statements) {
      after = statement.start() <= here ? source.skipSpaceBack(statement.end()) : after;
    }
    after += source.text().startsWith(";", after) ? 1 : 0;
    Scope scope = Scope.of(template, outline, header(block), open, statements);
    return scope.insert(cursor, after, text);
  }

  private static Node header(Node block) {
    Node parent = block.parent();
    boolean endsIt = parent != null && block.is("block") && parent.end() == block.end();
    return parent != null && endsIt && !parent.is("statement_list") ? parent : block;
  }
}
