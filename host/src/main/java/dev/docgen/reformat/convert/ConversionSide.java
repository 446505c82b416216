package dev.docgen.reformat.convert;

import dev.docgen.reformat.ReformatKeys;
import dev.docgen.style.Markup;
import dev.docgen.style.Style;
import dev.docgen.text.Regex;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The old or the new style of a conversion, with the keys that this needs. */
record ConversionSide(Style style, ReformatKeys all) {
  static ConversionSide of(Style style) {
    return new ConversionSide(style, ReformatKeys.of(style));
  }

  ReformatKeys.Converting keys() {
    return all.converting();
  }

  ReformatKeys.Wrapping wrapping() {
    return all.wrapping();
  }

  ReformatKeys.Ordering ordering() {
    return all.ordering();
  }

  Markup markup() {
    return Markup.of(style);
  }

  String dialect() {
    return style.keys().dialect();
  }

  String sigil() {
    return style.writing().sigil();
  }

  boolean knows(String title) {
    return style.vocabulary().knows(title) || !title(title).isEmpty();
  }

  boolean hasHeadings() {
    return !keys().section().heading().isEmpty();
  }

  /** Returns the title of a section that the dialect reads as prose, if a line starts one. */
  @Nullable Matcher titleIn(String line) {
    for (Regex title : keys().titles()) {
      Matcher found = title.matcher(line);
      if (found.lookingAt()) {
        return found;
      }
    }
    return null;
  }

  /** Returns this style's title or tag for another style's, or the empty string. */
  String title(String foreign) {
    List<String> candidates = new ArrayList<>(List.of(foreign));
    for (List<String> group : keys().synonyms()) {
      if (group.contains(foreign.toLowerCase(Locale.ROOT))) {
        candidates.addAll(group);
      }
    }
    List<String> own = new ArrayList<>(style.reading().tags().keySet());
    own.addAll(keys().moreTitles());
    for (String candidate : candidates) {
      for (String title : own) {
        if (title.equalsIgnoreCase(candidate)) {
          return title;
        }
      }
    }
    return keys().anyTitle() ? foreign : "";
  }
}
