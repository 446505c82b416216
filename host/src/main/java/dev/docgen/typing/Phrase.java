package dev.docgen.typing;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Exceptions;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What one comment says of a parameter, a type parameter or an exception.
 *
 * @param topic the role and the name
 * @param text on one line
 * @param type the item's, or the empty string
 * @param function the name of the declaration that has the comment
 * @param siblings a bit for the name of each of that one's parameters
 * @param row from 0
 */
public record Phrase(
    String topic, String text, String type, String function, long siblings, String path, int row) {
  static final List<String> ROLES = List.of(Roles.PARAMETERS, Roles.TYPE_PARAMETERS, Roles.RAISES);
  private static final int LONGEST = 1000;
  private static final Pattern SPACE = Pattern.compile("\\s++");

  /** A text with paragraphs, a list or a sample would not survive on one line. */
  private static final Pattern STRUCTURE =
      Pattern.compile("\\n\\s*+(?:\\n|[-*+] |\\d++[.)] |>>>|```|\\.\\. )|<pre");

  /** Returns what a declaration's comment says. */
  public static List<Phrase> in(Part.Documented documented, Source source, String path) {
    List<Phrase> phrases = new ArrayList<>();
    for (String role : ROLES) {
      for (Entry entry : documented.comment().entries(role)) {
        String text = entry.descriptionText();
        if (!text.isEmpty()
            && text.length() <= LONGEST
            && !STRUCTURE.matcher(text).find()
            && !text.contains(documented.style().placeholder("description"))) {
          phrases.add(of(entry, documented.declaration(), source, path));
        }
      }
    }
    return phrases;
  }

  /** Returns an entry as a phrase, whether or not it has a text. */
  public static Phrase of(Entry entry, Declaration declaration, Source source, String path) {
    String name =
        entry.role().equals(Roles.RAISES)
            ? Exceptions.simpleName(entry.typeText())
            : String.join(",", entry.nameTexts());
    String type =
        declaration.list(entry.role()).stream()
            .filter(
                item ->
                    item.name().equals(name) && item.has(Property.TYPE) && !item.is(Flag.INFERRED))
            .map(Item::type)
            .findFirst()
            .orElse(entry.typeText());
    long siblings = 0;
    for (Item item : declaration.list(Roles.PARAMETERS)) {
      siblings |= 1L << item.name().hashCode();
    }
    return new Phrase(
        entry.role() + " " + name,
        SPACE.matcher(entry.descriptionText()).replaceAll(" "),
        type,
        declaration.name(),
        siblings,
        path,
        source.row(entry.lines().get(0).origin()));
  }

  String name() {
    return topic.substring(topic.indexOf(' ') + 1);
  }
}
