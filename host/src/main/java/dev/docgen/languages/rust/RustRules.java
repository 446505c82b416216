package dev.docgen.languages.rust;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.RAISES;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.language.Draft;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import dev.docgen.language.Rules;
import dev.docgen.syntax.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Rust: patterns as parameters, visibility, docs in attributes, and what calls for a section. */
public final class RustRules implements Rules {
  /** {@code Result}, an alias such as {@code PyResult<T>}, or a future of one. */
  private static final Pattern FALLIBLE =
      Pattern.compile("(?:^|Future<Output ?= ?)(?:\\w++::){0,9}(?:Result\\b|\\w*Result<)");

  private static final Pattern DOC_ATTRIBUTE = Pattern.compile("[\\[,]\\s*doc\\s*=");

  /** Words for a person, unlike the token in {@code expect("(")}. */
  private static final Pattern MESSAGE = Pattern.compile("r?#*+\"[^\"]*?\\p{L}|&?format!");

  private static final Pattern STUB =
      Pattern.compile("\\{\\s*(?:(?:todo|unimplemented)!\\([^()]*\\);?\\s*)?}");

  @Override
  public String prepare(String text) {
    return RustMacros.unwrap(text);
  }

  @Override
  public void refine(Draft draft) {
    Node node = draft.node();
    if (node.is("source_file", "mod_item")) {
      innerDoc(draft, node.is("mod_item") ? node.field("body") : node);
    }
    if (draft.kind() == Kind.FILE) {
      return;
    }
    visibility(draft, attributes(draft));
    for (Node parameter : childrenOf(node.field("type_parameters"))) {
      if (parameter.is("type_parameter", "const_parameter")) {
        draft.add(TYPE_PARAMETERS, parameter).set(Property.NAME, parameter.fieldCode("name"));
      }
    }
    Node modifiers = Objects.requireNonNullElse(node.child("function_modifiers"), node);
    if (modifiers.child("unsafe") != null
        && !node.is("impl_item")
        && !draft.is(Flag.OVERRIDE)
        && !waivesSafety(node)) {
      draft.add("safety", node);
    }
    if (draft.kind() == Kind.FUNC) {
      draft.flag(Flag.ASYNC, modifiers.child("async") != null);
      function(draft);
    } else {
      draft.list("panics").clear();
    }
  }

  private static void function(Draft draft) {
    childrenOf(draft.node().field("parameters")).forEach(node -> parameter(draft, node));
    Node body = draft.captured("body");
    draft.flag(Flag.STUB, body != null && STUB.matcher(body.text()).matches());
    if (FALLIBLE.matcher(draft.get(Property.RETURN_TYPE)).find()) {
      draft.add(RAISES, draft.node()).flag(Flag.DECLARED, true);
    }
    List<Draft> panics = draft.list("panics");
    panics.removeIf(place -> place.node().is("field_identifier") && !isStandard(place.node()));
    // One section speaks of all the places, and a test panics only to fail.
    panics.subList(Math.min(draft.is("test") ? 0 : 1, panics.size()), panics.size()).clear();
  }

  /** A parser's own {@code expect} takes a token, or gives a result. That of an option does not. */
  private static boolean isStandard(Node method) {
    Node access = Objects.requireNonNull(method.parent());
    Node call = Objects.requireNonNull(access.parent());
    List<Node> arguments = childrenOf(call.field("arguments"));
    Node receiver = access.field("value");
    Node outer = call.parent();
    boolean fits =
        method.text().equals("unwrap")
            ? arguments.isEmpty()
            : arguments.size() == 1 && MESSAGE.matcher(arguments.get(0).text()).lookingAt();
    return fits
        && receiver != null
        && !receiver.is("self")
        && (outer == null || !outer.is("try_expression"));
  }

  private static void parameter(Draft draft, Node node) {
    if (node.is("variadic_parameter")) {
      draft
          .add(PARAMETERS, node)
          .set(Property.NAME, "...")
          .flag(Flag.VARIADIC, true)
          .flag(Flag.UNNAMED, true);
    }
    Node pattern = node.is("parameter") ? node.field("pattern") : null;
    if (pattern == null || pattern.is("self")) {
      return;
    }
    String name = pattern.code().replaceFirst("^[& ]*(ref )?(mut )?", "");
    Draft parameter =
        draft
            .add(PARAMETERS, node)
            .set(Property.NAME, name)
            .set(Property.TYPE, node.fieldCode("type"));
    if (!name.matches("(r#)?(?U)\\w+") || name.equals("_")) {
      parameter.flag(Flag.UNNAMED, true);
      bindings(parameter, pattern);
    } else {
      // Authors leave out the mark of an unused or a raw name.
      parameter.set(Property.ALIAS, name.matches("(_|r#).+") ? name.replaceFirst("_|r#", "") : "");
    }
  }

  private static void bindings(Draft parameter, Node pattern) {
    Deque<Node> pending = new ArrayDeque<>(List.of(pattern));
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      if (node.is("identifier", "shorthand_field_identifier")) {
        parameter.add("members", node).set(Property.NAME, node.text());
      }
      Node type = node.field("type");
      node.children().stream().filter(child -> !child.same(type)).forEach(pending::add);
    }
  }

  /** Returns the text of the attributes. One such as {@code #[doc = "..."]} is a doc comment. */
  private static String attributes(Draft draft) {
    StringBuilder all = new StringBuilder();
    Node docAttribute = null;
    boolean commented = false;
    for (Node before = draft.node().previous();
        before != null && (before.isComment() || before.is("attribute_item"));
        before = before.previous()) {
      commented |= before.field("outer") != null;
      if (!before.isComment()) {
        all.append(before.text());
        docAttribute = DOC_ATTRIBUTE.matcher(before.text()).find() ? before : docAttribute;
      }
    }
    if (docAttribute != null && !commented) {
      draft.capture("doc", docAttribute);
    }
    return all.toString();
  }

  private static void visibility(Draft draft, String attributes) {
    Node node = draft.node();
    Draft owner = draft.owner();
    Node holder = owner == null ? node : owner.node();
    Node modifier = node.child("visibility_modifier");
    boolean override = owner != null && holder.is("impl_item") && holder.field("trait") != null;
    boolean visible =
        modifier != null
            ? modifier.text().equals("pub")
            : node.is("impl_item")
                || (owner != null && holder.is("trait_item", "enum_item"))
                || attributes.contains("macro_export");
    if (!visible || attributes.contains("doc(hidden)")) {
      draft.flag(Flag.PRIVATE, true);
    }
    if (owner != null && holder.is("mod_item")) {
      draft.flag(Flag.METHOD, false).flag(Flag.MEMBER, false);
    }
    draft.flag(Flag.OVERRIDE, override).flag("test", attributes.contains("test]"));
    // `mod name;` is documented at the top of its own file, and an `impl` block by its members.
    boolean elsewhere = node.is("impl_item") || (node.is("mod_item") && node.field("body") == null);
    draft.flag(Flag.LOCAL, draft.is(Flag.LOCAL) || elsewhere || RustMacros.mayRefuseDocs(node));
  }

  /** Captures the first run of {@code //!} lines, else an inner block or attribute. */
  private static void innerDoc(Draft draft, @Nullable Node list) {
    Node first = list == null ? null : list.firstChild();
    if (first == null && list != null) {
      first = list.child("line_comment", "block_comment");
    }
    for (Node before = first; before != null; before = before.previous()) {
      first = before;
    }
    for (Node node = first;
        node != null && (node.isComment() || node.is("inner_attribute_item", "shebang"));
        node = node.next()) {
      boolean doc =
          node.isComment()
              ? node.field("inner") != null
              : DOC_ATTRIBUTE.matcher(node.text()).find();
      if (draft.captured("doc") != null && !(doc && node.is("line_comment"))) {
        return;
      }
      if (doc) {
        draft.capture("doc", node);
      }
    }
  }

  private static List<Node> childrenOf(@Nullable Node list) {
    return list == null ? List.of() : list.children();
  }

  private static boolean waivesSafety(Node item) {
    for (Node above = item.previous();
        above != null && (above.is("attribute_item") || above.isComment());
        above = above.previous()) {
      if (above.text().matches("(?s)#\\[(?:allow|expect)\\(.*missing_safety_doc.*")) {
        return true;
      }
    }
    return false;
  }
}
