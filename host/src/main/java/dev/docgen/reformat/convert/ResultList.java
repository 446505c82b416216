package dev.docgen.reformat.convert;

import dev.docgen.comment.Roles;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries named results, and several, through a style that has one result without a name. They are
 * written as Sphinx renders NumPy's: {@code * **name** (*type*) -- text}.
 */
final class ResultList {
  private static final Pattern HEAD =
      Pattern.compile(
          "(?:\\*\\*([^*]++)\\*\\*(?: \\((?:\\*([^*]++)\\*|([^*]*`.*?))\\))?|\\*([^*]++)\\*)(?: --(?:\\s++|$)|$)");

  private ResultList() {}

  /** Makes one mention of the results of each role. */
  static List<CommentPart> merged(List<CommentPart> parts) {
    List<CommentPart> merged = new ArrayList<>(parts);
    for (String role : List.of(Roles.RETURNS, Roles.YIELDS)) {
      List<CommentPart.Mention> results = CommentPart.mentions(parts, role);
      if (results.size() > 1 || (results.size() == 1 && results.get(0).item().has(Property.NAME))) {
        merged.set(merged.indexOf(results.get(0)), one(results));
        results.subList(1, results.size()).forEach(merged::remove);
      }
    }
    return merged;
  }

  private static CommentPart.Mention one(List<CommentPart.Mention> results) {
    CommentPart.Mention first = results.get(0);
    if (results.size() == 1) {
      boolean typeStays = first.role().equals(Roles.RETURNS);
      Item named = typeStays ? first.item().with(Property.TYPE, "") : first.item();
      Item rest = Item.of("", typeStays ? first.item().type() : "");
      return first.with(rest, IndentedText.of(lines(named, first.body())));
    }
    List<String> lines = new ArrayList<>();
    for (CommentPart.Mention result : results) {
      List<String> item = lines(result.item(), result.body());
      lines.add("* " + item.get(0));
      lines.addAll(IndentedText.indent(item.subList(1, item.size()), "  "));
    }
    return first.with(Item.of("", ""), IndentedText.of(lines));
  }

  private static List<String> lines(Item item, IndentedText body) {
    String type =
        item.type().isEmpty() || item.type().contains("`") ? item.type() : "*" + item.type() + "*";
    String head =
        item.name().isEmpty()
            ? type
            : "**" + item.name() + "**" + (type.isEmpty() ? "" : " (" + type + ")");
    List<String> lines = new ArrayList<>(body.lines());
    if (lines.isEmpty()) {
      lines.add(head);
    } else if (!head.isEmpty() && body.needsOwnLine()) {
      lines.addAll(0, List.of(head + " --", ""));
    } else if (!head.isEmpty() && lines.get(0).replaceAll(":[\\w:]++`", "").contains(":")) {
      // On the first line of a section, a colon could be taken for the end of a type.
      lines.add(0, head + " --");
    } else if (!head.isEmpty()) {
      lines.set(0, head + " -- " + lines.get(0));
    }
    return lines;
  }

  /** Takes apart what {@link #merged} made. */
  static List<CommentPart> split(List<CommentPart> parts) {
    List<CommentPart> split = new ArrayList<>();
    for (CommentPart part : parts) {
      List<CommentPart.Mention> results =
          part instanceof CommentPart.Mention mention && mention.isResult()
              ? results(mention)
              : List.of();
      split.addAll(results.isEmpty() ? List.of(part) : results);
    }
    return split;
  }

  private static List<CommentPart.Mention> results(CommentPart.Mention whole) {
    List<String> lines = whole.body().lines();
    if (lines.isEmpty() || !lines.get(0).startsWith("* ")) {
      CommentPart.Mention named =
          whole.body().text().startsWith("**") ? result(whole, lines) : null;
      return named == null || !named.item().has(Property.TYPE) ? List.of() : List.of(named);
    }
    List<CommentPart.Mention> results = new ArrayList<>();
    for (int i = 0; i < lines.size(); ) {
      int end = ProseSections.endOfDeeper(lines, i + 1, 0);
      List<String> item = new ArrayList<>(lines.subList(i, end));
      item.set(0, " " + item.get(0).substring(1));
      CommentPart.Mention result =
          lines.get(i).startsWith("* ") ? result(whole, IndentedText.of(item).lines()) : null;
      if (result == null || !result.item().has(Property.TYPE) || whole.item().has(Property.TYPE)) {
        return List.of();
      }
      results.add(result);
      i = end;
    }
    return results.size() > 1 ? results : List.of();
  }

  private static CommentPart.@Nullable Mention result(
      CommentPart.Mention whole, List<String> lines) {
    Matcher head = HEAD.matcher(lines.get(0));
    if (!head.lookingAt()) {
      return null;
    }
    String type =
        Stream.of(head.group(2), head.group(3), head.group(4))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(whole.item().type());
    List<String> rest = new ArrayList<>(lines);
    rest.set(0, lines.get(0).substring(head.end()));
    return whole.with(Item.of(Objects.toString(head.group(1), ""), type), IndentedText.of(rest));
  }
}
