package dev.docgen.snippet;

import dev.docgen.data.Table;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.language.Outline;
import dev.docgen.syntax.Node;
import dev.docgen.text.Edit;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import dev.docgen.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Prints each parameter, first in the body. The template says how to read the syntax tree:
 *
 * <ul>
 *   <li>{@code bindings} are the node types that name a parameter, unless their text is {@code
 *       ignored} or they lie in one of the {@code skipped} types or {@code type.field}s;
 *   <li>{@code holders} are the nodes around a name that show whether it is an array;
 *   <li>{@code header_end} is the child after which a body without braces starts;
 *   <li>{@code leading} matches the statements that must stay first.
 * </ul>
 */
public final class PrintParams implements Recipe {
  /** Enough of a statement to tell whether it must stay first. */
  private static final int HEAD = 200;

  @Override
  public Insertion write(SnippetTemplate template, Part part, int cursor) {
    Outline outline = part.outline();
    Node function = Functions.around(template, outline, cursor);
    List<Node> statements = statements(function);
    Scope scope = Scope.of(template, outline, function, headerEnd(template, function), statements);
    Text body = body(template, function, name(outline, function));
    Source source = outline.source();
    Pattern leading = Pattern.compile(template.data().string("leading", "(?!)"));
    int after = scope.open();
    for (Node statement : statements) {
      int head = Math.min(statement.end(), statement.start() + HEAD);
      if (!leading.matcher(source.text()).region(statement.start(), head).lookingAt()) {
        break;
      }
      after = statement.end() + (source.text().startsWith(";", statement.end()) ? 1 : 0);
    }
    Edit edit = scope.insertAfter(after, body);
    int first = source.skipBlanks(scope.open());
    if (after > scope.open() && first == statements.get(0).start()) {
      // What stays first leaves the header's line too.
      Text moved =
          Text.of("\n" + scope.indent() + source.text(new Span(first, edit.span().start())));
      edit = new Edit(new Span(scope.open(), edit.span().end()), moved.plus(edit.text()));
    }
    return new Insertion(body, edit);
  }

  private static List<Node> statements(Node function) {
    Node body = function.field("body");
    List<Node> children = body == null ? List.of() : body.children();
    return children.size() == 1 && children.get(0).is("statement_list")
        ? children.get(0).children()
        : children;
  }

  private static int headerEnd(SnippetTemplate template, Node function) {
    Node body = function.field("body");
    Node end = function.child(template.data().string("header_end"));
    if (end != null) {
      return end.end();
    }
    if (body == null || body.child("{") == null || body.is("object")) {
      throw new Refusal("this function has no block to print from; give it a body in braces");
    }
    return body.start() + 1;
  }

  /** Returns a name for the function that is safe inside a string. */
  private static String name(Outline outline, Node function) {
    Declaration declared = outline.at(function.end() - 1, Kind.FUNC);
    boolean same = declared != null && Math.abs(declared.span().end() - function.end()) <= 1;
    String name =
        function.field("name") != null || declared == null || !same
            ? function.fieldCode("name")
            : declared.name();
    return name.matches("[\\p{L}\\d_$#.:]+") ? name : "anonymous";
  }

  private static Text body(SnippetTemplate template, Node function, String name) {
    List<Text> labels = new ArrayList<>();
    List<Text> values = new ArrayList<>();
    for (Node binding : bindings(template.data(), function)) {
      Node holder = binding.ancestor(template.data().strings("holders").toArray(String[]::new));
      String declared =
          holder == null || holder.start() < function.start()
              ? ""
              : holder.code().replace("...", "[]");
      Map<String, Text> fields =
          Map.of(
              "name", Text.of(binding.text()),
              "first", SnippetTemplate.flag(labels.isEmpty()),
              "array", SnippetTemplate.flag(declared.matches("[^\\[]*(<.*>)?\\s*\\[\\][^>]*")),
              "nested", SnippetTemplate.flag(declared.contains("[][]")));
      labels.add(template.fill("label", fields));
      values.add(template.fill("value", fields));
    }
    return template.fill(
        "body",
        Map.of(
            "function",
            Text.of(name),
            "labels",
            Text.join("", labels),
            "values",
            Text.join("", values)));
  }

  private static List<Node> bindings(Table template, Node function) {
    List<String> skipped = template.strings("skipped");
    List<Node> found = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>();
    Stream.of("parameters", "parameter")
        .map(function::field)
        .filter(Objects::nonNull)
        .forEach(pending::add);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (template.strings("bindings").contains(node.type())) {
        found.add(node);
      } else if (!skipped.contains(node.type())) {
        List<Node> children = node.children();
        for (String path : skipped) {
          if (path.startsWith(node.type() + ".")) {
            Node field = node.field(path.substring(node.type().length() + 1));
            children.removeIf(child -> child.same(field));
          }
        }
        children.forEach(pending::push);
      }
    }
    found.removeIf(node -> template.strings("ignored").contains(node.text()));
    found.sort(Comparator.comparingInt(Node::start));
    return found;
  }
}
