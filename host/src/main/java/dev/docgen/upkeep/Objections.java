package dev.docgen.upkeep;

import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.language.Property;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The signs that an entry is about something else than the parameter in whose place it stands. */
record Objections(Subject subject) {
  private static final Pattern TELLS_A_TRUTH =
      Pattern.compile("(?i)\\W*+(?:whether|if \\W{0,2}(?:true|false)|true (?:if|to))\\b");
  private static final Pattern MAY_HOLD_A_TRUTH =
      Pattern.compile("(?i)bool|int|any|object|mixed|unknown|flag|true|char");
  private static final Pattern TELLS_A_THING =
      Pattern.compile("An? \\p{Ll}|(?i:the (?:number|index|position|name|length|size) )");
  private static final Pattern ONE_OF_A_KIND = Pattern.compile("[Aa]n? (\\p{L}++)");
  private static final Pattern NUMBER =
      Pattern.compile("(?i)(?:unsigned )?(?:int|long|short|float|double|number|size_t)");
  private static final Pattern HINTS_AT_A_TRUTH =
      Pattern.compile("(?i)\\b(?:bool|flag|switch|whether|if\\b|true|false)");
  private static final Pattern TELLS_A_LIST = Pattern.compile("(?i)an? (?:list|array) of ");
  private static final Pattern MAY_HOLD_A_LIST =
      Pattern.compile(
          "(?i)[\\[<*.]|s$|list|arr|seq|iter|tuple|set|vec|coll|str|any|obj|mixed|tensor");

  private static final Pattern TELLS_A_DEFAULT = Pattern.compile("\\bDefault(?:s to| is|:)");

  /** The author left the name out, and the type stands in its place. */
  private static final Pattern QUALIFIED_TYPE = Pattern.compile("[\\w.]+\\.\\p{Lu}\\w*");

  /** A word in prose, or one part of a name such as {@code maxSize}. Short ones say little. */
  private static final Pattern WORD = Pattern.compile("\\p{L}\\p{Ll}{3,}+");

  /** Words that start alike count as one: "sample" and "sampling". */
  private static final int STEM = 4;

  boolean against(Mention mention, Item item) {
    Entry entry = mention.entry();
    return describesACall()
        || entry.nameTexts().stream().anyMatch(name -> QUALIFIED_TYPE.matcher(name).matches())
        || tellsAnotherType(entry, item)
        || tellsAnObjectOfANumber(entry, item)
        || entry.typeText().equals(item.name())
        || tellsAKeywordsDefault(entry, item)
        || mayBeHandedOn(entry)
        || meansOtherwiseElsewhere(mention, item);
  }

  /** An entry without a type often starts by saying what sort of thing it is about. */
  private static boolean tellsAnotherType(Entry entry, Item item) {
    String text = entry.descriptionText();
    if (!entry.typeText().isEmpty() || item.type().length() <= 1) {
      return false;
    }
    if (TypeName.words(item.type()).equals(List.of("bool"))) {
      return TELLS_A_THING.matcher(text).lookingAt() && !HINTS_AT_A_TRUTH.matcher(text).find();
    }
    return (TELLS_A_TRUTH.matcher(text).lookingAt()
            && !MAY_HOLD_A_TRUTH.matcher(item.type()).find())
        || (TELLS_A_LIST.matcher(text).lookingAt() && !MAY_HOLD_A_LIST.matcher(item.type()).find());
  }

  /** In a file that declares {@code Vertex}, "a vertex" is no number. */
  private boolean tellsAnObjectOfANumber(Entry entry, Item item) {
    Matcher noun = ONE_OF_A_KIND.matcher(entry.descriptionText());
    return NUMBER.matcher(item.type()).matches()
        && noun.lookingAt()
        && subject.relatives().isTypeName(noun.group(1));
  }

  /** What has a default is rather one of the other arguments than a required parameter. */
  private boolean tellsAKeywordsDefault(Entry entry, Item item) {
    return !item.is(Flag.OPTIONAL)
        && subject.function().list(Roles.PARAMETERS).stream().anyMatch(one -> one.is(Flag.OPEN))
        && TELLS_A_DEFAULT.matcher(entry.descriptionText()).find();
  }

  /** Authors list last what goes into other arguments, which the body hands on. */
  private boolean mayBeHandedOn(Entry entry) {
    List<Entry> entries = subject.comment().entries(Roles.PARAMETERS);
    return entries.indexOf(entry) == entries.size() - 1
        && subject.function().list(Roles.PARAMETERS).stream()
            .anyMatch(one -> one.get(Property.STARS).equals("**") && subject.uses(one));
  }

  /** A class's comment with a result, and nothing of its constructor, is about an instance. */
  private boolean describesACall() {
    return subject.declaration().kind() == Kind.CLASS
        && subject.comment().has(Roles.RETURNS)
        && subject.comment().entries(Roles.PARAMETERS).stream()
            .flatMap(entry -> entry.nameTexts().stream())
            .noneMatch(subject::speaksForConstructor);
  }

  /**
   * Whether the file describes the new name too, and always as another thing. A name of one word,
   * such as {@code value}, means something else in each function.
   */
  private boolean meansOtherwiseElsewhere(Mention mention, Item item) {
    List<Entry> others =
        stems(item.name()).size() > 1 ? subject.relatives().entriesFor(item.name()) : List.of();
    return !others.isEmpty()
        && others.stream().allMatch(other -> hasAnotherTopic(mention, item, other));
  }

  /**
   * The text repeats its own name, and has no word of the new one or of what that is said to be.
   */
  private static boolean hasAnotherTopic(Mention mention, Item item, Entry other) {
    Set<String> old = stems(mention.name());
    Set<String> text = stems(mention.entry().descriptionText());
    Set<String> shared = stems(item.name());
    shared.retainAll(old);
    text.removeAll(shared);
    return !Collections.disjoint(text, old)
        && Collections.disjoint(text, stems(item.name() + " " + firstLine(other)));
  }

  private static String firstLine(Entry entry) {
    return entry.descriptionText().lines().findFirst().orElse("");
  }

  private static Set<String> stems(String text) {
    Set<String> stems = new HashSet<>();
    WORD.matcher(text)
        .results()
        .forEach(word -> stems.add(word.group().substring(0, STEM).toLowerCase(Locale.ROOT)));
    return stems;
  }
}
