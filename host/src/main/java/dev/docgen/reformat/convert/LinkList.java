package dev.docgen.reformat.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Translates a section of links between its two spellings: NumPy's {@code name : text}, and the
 * definition list of roles that Sphinx makes of it.
 */
final class LinkList {
  static final String TITLE = "see also";

  private static final String ROLE = "(?::\\w++){1,2}:";
  private static final String NAME = "(?:" + ROLE + ")?`~?[\\w.-]++`|~?[\\w.-]++";
  private static final Pattern BARE =
      Pattern.compile("((?:" + NAME + ")(?:, ?(?:" + NAME + ")){0,50}+),?\\.?(?: *+: *+(.*))?");
  private static final Pattern ROLES =
      Pattern.compile("%1$s(?:, %1$s){0,99}+".formatted(ROLE + "`~?[\\w.-]++`"));
  private static final Pattern TITLED = Pattern.compile("(?m)^" + ROLE + "`[^`<]++<");
  private static final String STEP = "    ";

  private LinkList() {}

  /** Returns the list with roles. Names without a text share a paragraph. */
  static IndentedText withRoles(IndentedText bare) {
    if (TITLED.matcher(bare.text()).find()) {
      // Sphinx does not take such a list apart, and shows it as it is written.
      return bare;
    }
    List<String> lines = new ArrayList<>();
    boolean described = true;
    List<String> given = bare.lines().stream().filter(line -> !line.isBlank()).toList();
    for (int i = 0; i < given.size(); ) {
      Matcher item = BARE.matcher(given.get(i).stripTrailing());
      int end = ProseSections.endOfDeeper(given, i + 1, 0);
      if (!item.matches()) {
        throw new Unconvertible(
            "\"%s\" is no list of names; write it as name : text", given.get(i));
      }
      List<String> text = new ArrayList<>(given.subList(i + 1, end));
      text.add(0, Objects.toString(item.group(2), ""));
      text.removeIf(String::isBlank);
      if (!text.isEmpty() && item.group(1).contains(",")) {
        throw new Unconvertible(
            "several names share the text of \"%s\"; give each a line", given.get(i));
      }
      String links =
          Arrays.stream(item.group(1).split(", ?", -1))
              .map(LinkList::role)
              .collect(Collectors.joining(", "));
      if (!text.isEmpty() || described) {
        lines.add("");
      } else {
        lines.add(lines.remove(lines.size() - 1) + ",");
      }
      lines.add(links);
      text.forEach(line -> lines.add(STEP + line.strip()));
      described = !text.isEmpty();
      i = end;
    }
    return IndentedText.of(lines);
  }

  /** Returns the list with bare names, or null if that would be shown differently. */
  static @Nullable IndentedText bare(IndentedText text) {
    List<String> lines = new ArrayList<>();
    boolean open = false;
    for (String line : text.lines()) {
      String names = line.stripTrailing().replaceFirst(",$", "");
      if (ROLES.matcher(names).matches()) {
        lines.add(names.replaceAll(":obj:`([\\w.]++)`", "$1"));
        open = true;
      } else if (line.startsWith(" ") && !lines.isEmpty()) {
        lines.add(
            open ? lines.remove(lines.size() - 1) + " : " + line.strip() : STEP + line.strip());
        open = false;
      } else if (!line.isBlank()) {
        return null;
      }
    }
    IndentedText bare = IndentedText.of(lines);
    boolean shared = lines.stream().anyMatch(line -> line.matches("[^ ]++(, [^ ]++)++ : .*"));
    return !shared && paragraphs(withRoles(bare)).equals(paragraphs(text)) ? bare : null;
  }

  private static List<String> paragraphs(IndentedText text) {
    return Arrays.stream(text.text().split("\n\n|\n(?=:)(?<!,\n)", -1))
        .map(one -> one.strip().replaceAll("\\s++", " "))
        .toList();
  }

  private static String role(String name) {
    return name.startsWith(":") ? name : ":obj:`" + name.replace("`", "") + "`";
  }
}
