package dev.docgen.check.rules;

import dev.docgen.check.Finding;
import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Block;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Item;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds what a comment describes twice. */
public final class DuplicateEntry extends Rule {
  /** How an entry for a part of the result starts: {@code .width} or {@code result.width}. */
  private static final Pattern MEMBER = Pattern.compile("(?:\\w{2,}+)?\\.\\p{L}");

  public DuplicateEntry() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A parameter, an attribute or the result has a second entry.",
        "Styles that take several entries for the result may have them. Update removes an"
            + " entry that is empty, or says the same as the other.",
        "Merge the two, or give the second its right name.",
        new Example(
            "a.js",
            """
            /**
             * @param {number} x The column.
             * @param {number} x The row.
             */
            function move(x) {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    secondResultSection(inspection);
    for (String role :
        List.of(Roles.PARAMETERS, Roles.TYPE_PARAMETERS, Roles.ATTRIBUTES, Roles.RETURNS)) {
      if (!inspection.audit().roles().contains(role)) {
        continue;
      }
      Map<String, Entry> seen = new HashMap<>();
      for (Entry entry : inspection.entries(role)) {
        for (String name : names(inspection, entry)) {
          Entry first = seen.putIfAbsent(name, entry);
          // One comment may go through the signatures of all overloads.
          if (first != null && !inspection.subject().speaksForOverloads()) {
            report(inspection, name, first, entry);
          }
        }
      }
    }
  }

  /** Where several entries may describe the result, a second heading still may not. */
  private void secondResultSection(Inspection inspection) {
    if (inspection.style().checking().oneResult() || inspection.subject().speaksForOverloads()) {
      return;
    }
    inspection.comment().blocks().stream()
        .filter(block -> block instanceof Block.Heading && block.role().equals(Roles.RETURNS))
        .skip(1)
        .map(heading -> heading.lines().get(0))
        .forEach(
            line ->
                inspection.report(
                    finding(
                        new Span(Indent.end(line.value(), 0), line.value().length())
                            .shift(line.origin()),
                        "",
                        "the result has a second section")));
  }

  /** A field for a type or an option adds to an entry, and a name such as {@code _} may recur. */
  private static List<String> names(Inspection inspection, Entry entry) {
    if (inspection.style().vocabulary().shape(entry.tagText()).startsWith("=")
        || (entry.tag().length() == 0 && !inspection.style().checking().mention().isEmpty())) {
      return List.of();
    }
    if (entry.role().equals(Roles.RETURNS)) {
      boolean whole = !MEMBER.matcher(entry.descriptionText()).lookingAt();
      return whole && inspection.style().checking().oneResult() ? List.of("") : List.of();
    }
    List<Item> items = inspection.declaration().list(entry.role());
    // What follows an index, as in `rows[i].size`, is not read as a part of the name.
    return entry.nameTexts().stream()
        .filter(
            name ->
                !entry.text().value().contains(name + "[")
                    || entry.text().value().contains(name + "[]"))
        .filter(
            name ->
                items.stream().filter(item -> item.name().equals(name.split("\\.", -1)[0])).count()
                    == 1)
        .toList();
  }

  private void report(Inspection inspection, String name, Entry first, Entry second) {
    String what = name.isEmpty() ? "the result" : "`" + name + "`";
    Finding finding = finding(second.location(), name, what + " has a second entry");
    boolean sameType = second.typeText().isEmpty() || second.typeText().equals(first.typeText());
    boolean needless =
        sameType
            && second.nameTexts().size() <= 1
            && (inspection.subject().isEmpty(second)
                || second.descriptionText().equals(first.descriptionText()));
    inspection.report(
        needless
            ? finding.mendedBy(
                "Remove the second entry for " + what, mending -> mending.drop(second))
            : finding);
  }
}
