package dev.docgen.comment;

import dev.docgen.data.Records;
import java.util.List;
import java.util.Map;

/**
 * The keys of a style that say how its comments are read.
 *
 * @param tags the arguments of each tag or title, in the conventional order
 * @param roles by a declaration's list, the tags or titles that describe it
 * @param sigils the characters that start a tag; {@code @} by default
 * @param continuation which later lines belong to a tag: {@code any} (the default), those of its
 *     {@code paragraph}, or only {@code indented} ones
 * @param inlineTags commands that are markup inside a sentence, even at a line's start
 * @param directions whether {@code [in]} or {@code [out]} may follow a tag
 * @param bracketedNames whether a name may follow its tag in brackets
 * @param dottedNames whether a dot is part of a name, and leads to no member
 * @param noName what an entry has in place of a missing name
 * @param placeholders the texts of the stops, by field
 */
public record ReadingKeys(
    Map<String, String> tags,
    Map<String, List<String>> roles,
    String sigils,
    String continuation,
    List<String> inlineTags,
    boolean directions,
    boolean bracketedNames,
    boolean dottedNames,
    String noName,
    Map<String, String> placeholders)
    implements Records.Group {

  /** Returns the text of a field's stop. */
  public String placeholder(String field) {
    return placeholders.getOrDefault(field, "[" + field + "]");
  }
}
