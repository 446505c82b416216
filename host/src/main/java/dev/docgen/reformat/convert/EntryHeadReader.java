package dev.docgen.reformat.convert;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.reformat.Rereading;
import dev.docgen.text.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads all that an entry says of its item, beyond the bare names and type that dialects mark. */
final class EntryHeadReader {
  private static final Pattern DIRECTION =
      Pattern.compile(
          "\\s*\\[\\s*((?:in|out|inout)(?:\\s*[,/ ]\\s*(?:in|out))?)\\s*]",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern MODIFIER = Pattern.compile("\\[opt(?:chain)?(?:=([^\\]]*+))?]");
  private static final Pattern STARS = Pattern.compile("(?:\\\\?\\*){1,2}$");
  private static final Pattern ALTERNATIVE = Pattern.compile("/[^\\s:,]++|\\[\\w++]");
  private static final Pattern REST_OF_NAME = Pattern.compile("[=./\\[][^\\s:,(]*+");
  private static final Pattern NAMED_TYPE = Pattern.compile("([^:`]+?) ?: (.+)");
  private static final Pattern EXCEPTION =
      Pattern.compile(
          "(?:\\{@link ([\\w$.]++)}|(:(?:exc|class):`[^`]++`|`[\\w.~]++`(?= --? )|[\\w.]*(?:Error|Exception)\\b(?![\\w.'])))(?:[:,]|\\s+--?)?(?:\\s+|$)");

  /** A line under NumPy's "Returns" that is a sentence stands where a type should. */
  private static final Pattern SENTENCE =
      Pattern.compile("(?:[^\\s\\[({]++ ){4}|\\w [^\\[({]*\\w\\.$");

  private static final int LONGEST_LINE = 300;

  private final ConversionSide side;
  private final Entry entry;
  private final String text;

  private EntryHeadReader(ConversionSide side, Entry entry) {
    this.side = side;
    this.entry = entry;
    this.text = entry.text().value();
  }

  /** Completes a mention, which has the entry's description, with the entry's item. */
  static CommentPart.Mention read(ConversionSide side, Entry entry, CommentPart.Mention mention) {
    EntryHeadReader heads = new EntryHeadReader(side, entry);
    Item item = heads.withModifiers(Item.of(heads.names(), heads.type()));
    IndentedText body = mention.body();
    String type = item.type();
    Matcher named = NAMED_TYPE.matcher(type);
    if (type.endsWith("\\") && !body.isEmpty()) {
      int rows = 0;
      while (type.endsWith("\\") && rows < body.lines().size()) {
        type =
            type.substring(0, type.length() - 1).stripTrailing()
                + " "
                + body.lines().get(rows++).strip();
      }
      item = item.with(Property.TYPE, type);
      body = IndentedText.of(body.lines().subList(rows, body.lines().size()));
    } else if (mention.isResult()
        && side.markup().terms()
        && !side.keys().oneResult()
        && !item.has(Property.NAME)
        && named.matches()) {
      item = item.with(Property.NAME, named.group(1)).with(Property.TYPE, named.group(2));
    } else if (side.keys().valuedTags().has(entry.tagText())
        || (!item.has(Property.NAME)
            && body.isEmpty()
            && type.length() < LONGEST_LINE
            && SENTENCE.matcher(type).find())) {
      item = item.with(Property.TYPE, "");
      body = body.with((type + " " + body.text()).strip());
    } else if (entry.role().equals(Roles.RETURNS)
        && !heads.text.substring(0, entry.description().start()).contains("#")) {
      Matcher name = side.keys().resultName().matcher(body.text());
      if (name.lookingAt()) {
        item = item.with(Property.NAME, name.group(1));
        body = body.with(body.text().substring(name.end()));
      }
    } else if (type.isEmpty() && entry.role().equals(Roles.RAISES)) {
      Matcher thrown = EXCEPTION.matcher(body.text());
      if (thrown.lookingAt()) {
        item = item.with(Property.TYPE, thrown.group(thrown.group(1) == null ? 2 : 1));
        body = body.with(body.text().substring(thrown.end()));
      }
    }
    return PropertyRemark.lift(mention.with(item, body));
  }

  private String names() {
    if (entry.names().isEmpty()) {
      return side.keys().impliedNames().getOrDefault(entry.tagText(), "");
    }
    Map<String, String> names = new LinkedHashMap<>();
    for (Span name : entry.names()) {
      Matcher stars = STARS.matcher(text.substring(Math.max(0, name.start() - 4), name.start()));
      String before = stars.find() && !text.startsWith("*", name.end()) ? stars.group() : "";
      Matcher more = ALTERNATIVE.matcher(text).region(name.end(), text.length());
      boolean whole =
          !more.lookingAt()
              || entry.names().stream().anyMatch(other -> other.start() == name.end() + 1);
      Matcher rest = REST_OF_NAME.matcher(text).region(name.end(), text.length());
      // Sphinx shows a name as it is written, with any default.
      String after =
          side.markup().terms() && rest.lookingAt() ? rest.group() : whole ? "" : more.group();
      names.putIfAbsent(name.in(text), before + name.in(text) + after);
    }
    return String.join(", ", names.values());
  }

  /** Returns the type with what follows it in Python's styles: {@code int, optional, default 3}. */
  private String type() {
    Span type = entry.type();
    if (type == null) {
      return side.keys().impliedTypes().getOrDefault(entry.tagText(), "");
    }
    int end =
        type.end() <= entry.description().start() ? entry.description().start() : text.length();
    if (entry.headRow() > 0) {
      end = text.lastIndexOf('\n', entry.tag().start());
    }
    String rest = text.substring(type.end(), Math.max(type.end(), end));
    if (text.startsWith("(", type.start() - 1) && rest.contains(")")) {
      rest = rest.substring(0, rest.lastIndexOf(')'));
    }
    boolean last = entry.names().isEmpty() || entry.names().get(0).start() < type.start();
    boolean qualified = last && side.keys().qualifiedTypes() && !Rereading.words(rest).isEmpty();
    String whole = type.in(text) + (qualified ? rest : "");
    return whole.strip().lines().map(String::strip).collect(Collectors.joining(" "));
  }

  private Item withModifiers(Item plain) {
    Item item = plain;
    Matcher direction = DIRECTION.matcher(text).region(entry.tag().end(), text.length());
    if (entry.tag().length() > 0 && direction.lookingAt()) {
      item = item.with("direction", direction.group(1));
    }
    Matcher modifier = MODIFIER.matcher(text).region(entry.tag().end(), text.length());
    if (modifier.lookingAt()) {
      item =
          item.with(Flag.OPTIONAL, true)
              .with(Property.DEFAULT, Objects.toString(modifier.group(1), ""));
    }
    if (entry.names().isEmpty()) {
      return item;
    }
    Span name = entry.names().get(0);
    String after = text.substring(name.end(), Math.max(name.end(), entry.description().start()));
    if (text.substring(0, name.start()).stripTrailing().endsWith("[") && after.contains("]")) {
      String value = after.substring(0, after.lastIndexOf(']')).strip();
      return item.with(Flag.OPTIONAL, true)
          .with(Property.DEFAULT, value.startsWith("=") ? value.substring(1).strip() : "");
    }
    if (after.startsWith("=") && !side.markup().terms()) {
      return item.with(Property.DEFAULT, after.substring(1).replaceFirst(":\\s*$", "").strip());
    }
    return after.startsWith("?") ? item.with(Flag.OPTIONAL, true) : item;
  }
}
