package dev.docgen.languages.ruby;

import static dev.docgen.comment.Roles.ATTRIBUTES;
import static dev.docgen.comment.Roles.PARAMETERS;

import dev.docgen.language.Conventions;
import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Languages;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Ruby: parameters, visibility, constants and Sorbet's signatures. */
public final class RubyRules implements Rules {
  private static final String VISIBILITY = "visibility";
  private static final Comparator<Draft> BY_START =
      Comparator.comparingInt(draft -> draft.node().start());
  private static final Pattern MAKES_CLASS =
      Pattern.compile("(Struct|Class|Module)\\.new\\b|Data\\.define\\b");
  private static final Map<String, String> COLLECTORS =
      Map.of("splat_parameter", "Array", "hash_splat_parameter", "Hash", "block_parameter", "Proc");

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    Node name = node.field("name");
    if (name != null) {
      draft.capture("name", name);
    }
    dropSigil(draft);
    draft.list(ATTRIBUTES).forEach(RubyRules::dropSigil);
    if (isPrivate(draft)) {
      draft.flag(Flag.PRIVATE, true);
    }
    if (node.is("assignment")) {
      assignment(draft);
    } else if (draft.kind() != Kind.CLASS) {
      includeSignature(draft);
    }
    if (draft.kind() == Kind.FUNC) {
      Node block = node.field("block");
      Node arguments = node.field("arguments");
      Node symbol = arguments == null ? null : arguments.firstChild();
      if (symbol != null) {
        draft.capture("name", symbol);
        dropSigil(draft);
      }
      Node method = block == null ? node : block;
      draft.flag(Flag.CONSTRUCTOR, draft.name().equals("initialize"));
      parameters(draft, method.field("parameters"));
      RubyBody.read(draft, method.field("body"));
    }
  }

  @Override
  public void finish(Draft draft) {
    draft.list(VISIBILITY).clear();
  }

  @Override
  public @Nullable String typeOf(Node value) {
    Node receiver = value.is("call") ? value.field("receiver") : null;
    if (receiver == null) {
      return null;
    }
    String method = value.fieldCode("method");
    if (method.equals("freeze") && !receiver.is("call")) {
      return Conventions.typeOf(receiver, Objects.requireNonNull(Languages.named("ruby")));
    }
    return method.equals("new") && receiver.is("constant", "scope_resolution")
        ? receiver.text()
        : "";
  }

  private static void dropSigil(Draft draft) {
    draft.set(Property.NAME, draft.name().replaceFirst("^[:@]+", ""));
  }

  private static boolean isPrivate(Draft draft) {
    Node node = draft.node();
    Source source = node.source();
    if (source.text().startsWith("private", draft.span().start())
        || source.text(source.lineAt(node.start())).contains(":nodoc:")) {
      return true;
    }
    Draft owner = draft.owner();
    Node body = node.parent();
    if (owner == null || body == null || !node.is("method", "call")) {
      return false;
    }
    List<Draft> words = owner.list(VISIBILITY);
    int after = -Collections.binarySearch(words, draft, BY_START) - 1;
    for (int i = after - 1; i >= 0; i--) {
      if (body.same(words.get(i).node().parent())) {
        return words.get(i).node().text().equals("private");
      }
    }
    return false;
  }

  private static void assignment(Draft draft) {
    Node name = draft.captured("name");
    Node value = draft.captured("value");
    if (name == null || value == null || !name.is("constant", "scope_resolution")) {
      draft.flag(Flag.LOCAL, true);
    } else if (MAKES_CLASS.matcher(value.text()).lookingAt()) {
      draft.kind(Kind.CLASS);
    }
  }

  /** Sorbet's {@code sig} must stay right above its method. */
  private static void includeSignature(Draft draft) {
    Source source = draft.node().source();
    int end = source.skipSpaceBack(draft.span().start());
    if (!source.text().startsWith("}", end - 1) && !source.text().startsWith("end", end - 3)) {
      return;
    }
    Node outer = draft.node();
    for (Node parent = outer.parent();
        parent != null && parent.is("argument_list", "call");
        parent = parent.parent()) {
      outer = parent;
    }
    Node before = outer.previous();
    if (before != null && before.is("call") && before.fieldCode("method").equals("sig")) {
      draft.span(new Span(before.start(), draft.span().end()));
    }
  }

  /** Anonymous parameters, such as {@code *} and {@code ...}, take whatever a comment lists. */
  private static void parameters(Draft method, @Nullable Node list) {
    for (Node node : list == null ? List.<Node>of() : list.children()) {
      Node name = node.is("identifier") ? node : node.field("name");
      boolean rest = node.is("splat_parameter", "hash_splat_parameter");
      if (name == null) {
        method.flag(Flag.OPEN, true);
        continue;
      }
      Draft parameter =
          method
              .add(PARAMETERS, node)
              .set(Property.NAME, name.text())
              .set(Property.TYPE, COLLECTORS.getOrDefault(node.type(), ""))
              .flag(Flag.INFERRED, true)
              .flag(Flag.VARIADIC, rest)
              .flag(Flag.OPEN, rest)
              .flag("keyword", node.is("keyword_parameter"))
              .flag(Flag.IMPLICIT, node.is("block_parameter") || name.text().startsWith("_"));
      Node value = node.field("value");
      if (value != null) {
        parameter.capture("default", value);
      }
    }
  }
}
