package dev.docgen.languages.c;

import dev.docgen.document.Part;
import dev.docgen.language.Outline;
import dev.docgen.snippet.Insertion;
import dev.docgen.snippet.Recipe;
import dev.docgen.snippet.Scope;
import dev.docgen.snippet.SnippetTemplate;
import dev.docgen.syntax.Node;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A member function, written from the name, the bases and the fields of the C++ class around. */
public final class CppMember implements Recipe {
  private static final String[] CLASSES = {"class_specifier", "struct_specifier"};

  @Override
  public Insertion write(SnippetTemplate template, Part part, int cursor) {
    Outline outline = part.outline();
    Node type = classAt(outline, cursor);
    Node body = type == null ? null : type.field("body");
    if (type == null || body == null) {
      throw new Refusal(template.name() + " needs a class with a name; move the cursor into one");
    }
    Text text = TemplateComments.restyle(template.fill("body", fields(template, type, body)), part);
    Source source = outline.source();
    int here = Math.max(cursor, source.skipBlanks(source.lineAt(cursor).start()));
    int after = body.start() + 1;
    String access = type.is("class_specifier") ? "private" : "public";
    Node next = null;
    for (Node member : body.children()) {
      if (member.start() > here) {
        next = member;
        break;
      }
      access = member.is("access_specifier") ? member.text() : access;
      int end = source.skipBlanks(member.end());
      after =
          source.text().startsWith(":", end) || source.text().startsWith(";", end)
              ? end + 1
              : member.end();
    }
    Text placed = text;
    if (!access.equals("public")) {
      boolean resumes = next != null && !next.is("access_specifier");
      placed = text.prefixed("\bpublic:\n").plus(resumes ? "\n\n\b" + access + ":" : "");
    }
    boolean afterMember = !source.text().startsWith(":", after - 1) && after > body.start() + 1;
    boolean onBlankLine = cursor >= after && source.text(source.lineAt(cursor)).isBlank();
    List<Node> members =
        body.children().stream().filter(member -> !member.is("access_specifier")).toList();
    Scope scope = Scope.of(template, outline, type, body.start() + 1, members);
    return new Insertion(
        text,
        scope.insert(cursor, after, placed.prefixed(afterMember && !onBlankLine ? "\n" : "")));
  }

  private static @Nullable Node classAt(Outline outline, int cursor) {
    for (Node at = Scope.nodeAt(outline, cursor); at != null; at = at.parent()) {
      Node type = at.is("template_declaration") ? at.child(CLASSES) : at;
      if (type != null
          && type.is(CLASSES)
          && type.field("body") != null
          && type.field("name") != null) {
        return type;
      }
    }
    return null;
  }

  private static Map<String, Text> fields(SnippetTemplate template, Node type, Node body) {
    List<CppField> fields = CppField.of(body);
    Map<String, Text> values = new HashMap<>();
    // Inside `Outer::Box<int>`, the class is called `Box`.
    values.put(
        "class", Text.of(type.fieldCode("name").replaceFirst("<.*", "").replaceFirst(".*::", "")));
    Node clause = type.child("base_class_clause");
    List<String> bases =
        clause == null
            ? List.of()
            : clause.children().stream()
                .filter(base -> !base.is("access_specifier", "virtual"))
                .map(Node::code)
                .toList();
    boolean hasArray = fields.stream().anyMatch(CppField::isArray);
    boolean copyable = fields.stream().allMatch(CppField::isCopyable);
    boolean assignable = copyable && fields.stream().allMatch(CppField::isAssignable);
    boolean spelled = !hasArray && fields.size() + bases.size() > 0;
    values.put("copy", Text.of(!copyable ? "delete" : spelled ? "" : "default"));
    values.put("assign", Text.of(!assignable ? "delete" : spelled ? "" : "default"));
    values.put(
        "virtual",
        SnippetTemplate.flag(
            body.children().stream().anyMatch(member -> member.child("virtual") != null)));
    values.put(
        "copies",
        join(
            ", ",
            Stream.concat(
                bases.stream().map(base -> base + "(other)"),
                fields.stream().map(field -> field.name() + "(other." + field.name() + ")"))));
    values.put(
        "assignments",
        join(
            "\n\t\t",
            Stream.concat(
                bases.stream().map(base -> base + "::operator=(other);"),
                fields.stream().map(field -> field.name() + " = other." + field.name() + ";"))));
    values.put(
        "swaps",
        Text.join(
            "\n",
            fields.stream()
                .filter(CppField::isAssignable)
                .map(
                    field ->
                        template.fill(
                            field.isBitField() ? "bit_field" : "field",
                            Map.of("name", Text.of(field.name()))))
                .toList()));
    values.put(
        "prints",
        Text.join(
            " << \", \"\n",
            fields.stream()
                .map(
                    field ->
                        template.fill(
                            "field",
                            Map.of(
                                "name",
                                Text.of(field.bareName()),
                                "printed",
                                field.printed("value"))))
                .toList()));
    addConstructor(template, fields, values);
    return values;
  }

  private static void addConstructor(
      SnippetTemplate template, List<CppField> fields, Map<String, Text> values) {
    List<Text> docs = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    List<String> initializers = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    fields.forEach(field -> taken.add(field.name()));
    for (CppField field : fields) {
      if (field.isArray() || field.isPinned()) {
        initializers.add(field.name() + "{}");
        continue;
      }
      String name = taken.add(field.bareName()) ? field.bareName() : field.name();
      docs.add(template.fill("field", Map.of("name", Text.of(name))));
      parameters.add(field.parameter(name));
      initializers.add(field.name() + "(" + field.argument(name) + ")");
    }
    values.put("parameter_docs", Text.join("\n", docs));
    values.put("parameters", join(", ", parameters.stream()));
    values.put("initializers", join(", ", initializers.stream()));
    values.put("explicit", SnippetTemplate.flag(parameters.size() == 1));
  }

  private static Text join(String separator, Stream<String> parts) {
    return Text.of(String.join(separator, parts.toList()));
  }
}
