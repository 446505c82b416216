package dev.docgen.check.rules;

import dev.docgen.check.Constant;
import dev.docgen.check.Finding;
import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Property;
import dev.docgen.text.Identifiers;
import dev.docgen.text.Span;
import dev.docgen.upkeep.TypeName;
import dev.docgen.upkeep.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds what an entry says of a default to the signature. */
public final class StaleDefault extends Rule {
  private static final Pattern IN_TAG =
      Pattern.compile("\\[[\\w.$]++ *+= *+(" + Constant.PATTERN + ") *+]");
  private static final Pattern IN_PROSE =
      Pattern.compile(
          "(?i)(?<![\\w-])defaults?(?:\\s++value)?(?:\\s++(?:is|to)\\b)?\\s*+[:=]?\\s*+(?:[`*+]++|\\{@code"
              + " |<(?:code|c)>|[@\\\\]c )?("
              + Constant.PATTERN
              + ")(?!\\w)(?:[`*+}]++|</(?:code|c)>)?");
  private static final Pattern OWN_TAG =
      Pattern.compile("\\s*+@default(?:Value)? ++`?(" + Constant.PATTERN + ")`?\\s*+");

  private static final Pattern MARKED =
      Pattern.compile(
          "(?<![\\w.'\"=-])`*+(" + Constant.PATTERN + ")`*+ [(\\[](?:the )?default[)\\]]");

  /** A comment that is filled in at run time has slots, and escapes their signs. */
  private static final Pattern TEMPLATE = Pattern.compile("%[%(]|\\{[{\\w]");

  private static final int LEAD = 80;

  /** Inside a clause, the default may be that of something else. */
  private static final Pattern START =
      Pattern.compile(
          "(?i)(?:[-.,;:(\\[\\n"
              + "*]|\\b(?:and|which|it|this|optional))\\s*+(?:(?:the|its|by)\\s++)?$");

  private static final Pattern END = Pattern.compile("\\s*+(?:[.,;](?![^\\s<])|</|[()\\]]|$)");
  private static final Pattern CONDITION =
      Pattern.compile("(?i)[^.)]{0,80}?\\b(?:if|unless|when|for|otherwise|except|or|but)\\b");

  /** The items of a list may have defaults of their own. */
  private static final Pattern LIST = Pattern.compile("\\n\\s*+[-*] [^\\n]*+$");

  private static final Pattern DEFAULT_WORD = Pattern.compile("(?i)\\bdefault");
  private static final Pattern OPTIONAL = Pattern.compile(", optional\\b|(?<= )\\[([\\w$]++)]");
  private static final Pattern NULL_WORD = Pattern.compile("\\b(?:None|null|undefined)\\b");

  public StaleDefault() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A documented default differs from the literal in the signature, or a required "
            + "parameter is called optional.",
        "It reads `[size=3]`, \"Defaults to 3\", \"3 (default)\" and the like. A constant, a "
            + "default with a unit or a condition, and a sentinel such as null, -1 or \"auto\" "
            + "are left alone. Update writes the signature's value.",
        "Correct the default.",
        new Example(
            "a.js",
            """
            /**
             * @param {number} [ms=100] How long.
             */
            function wait(ms = 250) {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    for (Entry entry : inspection.entries(Roles.PARAMETERS)) {
      Item item = inspection.parameter(entry);
      if (item == null
          || item.is(Flag.VARIADIC)
          || item.is(Flag.OPEN)
          || inspection.style().vocabulary().shape(entry.tagText()).startsWith("= ")) {
        continue;
      }
      Constant actual = Constant.parse(item.get(Property.DEFAULT));
      if (actual != null && !actual.isSentinel()) {
        compare(inspection, entry, item, actual);
      } else if (!item.is(Flag.OPTIONAL)
          && inspection.declaration().list(Roles.PARAMETERS).contains(item)) {
        required(inspection, entry, item);
      }
    }
    Constant initial = inspection.initialValue();
    for (Entry entry :
        initial == null || initial.isSentinel()
            ? List.<Entry>of()
            : inspection.comment().entries("")) {
      Matcher tag = OWN_TAG.matcher(entry.text().value());
      if (initial != null
          && tag.matches()
          && contradicts(tag.group(1), initial, inspection, entry)) {
        report(
            inspection,
            entry,
            inspection.declaration().name(),
            List.of(Wording.inside(tag)),
            initial);
      }
    }
  }

  private void compare(Inspection inspection, Entry entry, Item item, Constant actual) {
    String text = entry.text().value();
    List<Span> stated = claims(entry);
    List<Span> claims = stated.isEmpty() ? markedChoice(entry) : stated;
    if (claims.isEmpty()
        || claims.stream()
            .anyMatch(claim -> !contradicts(claim.in(text), actual, inspection, entry))) {
      return;
    }
    report(inspection, entry, item.name(), claims, actual);
  }

  private void report(
      Inspection inspection, Entry entry, String name, List<Span> claims, Constant actual) {
    String text = entry.text().value();
    Finding finding =
        finding(
            entry.location(claims.get(0)),
            name,
            "the default of `"
                + name
                + "` is `"
                + actual.written()
                + "`, not `"
                + claims.get(0).in(text)
                + "`");
    // Other words about the default, or an aside after it, would stay untrue.
    boolean whole =
        DEFAULT_WORD.matcher(text).results().count() + IN_TAG.matcher(text).results().count()
                <= claims.size()
            && claims.stream()
                .noneMatch(claim -> text.substring(claim.end()).matches("(?s)[`*]*+ [(\\[].*"));
    inspection.report(
        whole
            ? finding.mendedBy(
                "Change the default to `" + actual.written() + "`",
                mending ->
                    claims.forEach(
                        one -> mending.respell(entry, one, spelledLike(one.in(text), actual))))
            : finding);
  }

  /** Returns the literals that an entry gives as the default, with no unit and no condition. */
  private static List<Span> claims(Entry entry) {
    String text = entry.text().value();
    List<Span> claims = new ArrayList<>();
    Matcher inTag = IN_TAG.matcher(text).region(0, entry.description().start());
    if (inTag.find()) {
      claims.add(Wording.inside(inTag));
    }
    for (Matcher said = IN_PROSE.matcher(text); said.find(); ) {
      boolean inHead = said.end() <= entry.description().start();
      boolean ends = inHead || END.matcher(text).region(said.end(), text.length()).lookingAt();
      boolean starts =
          said.start() <= entry.description().start()
              || START.matcher(text).region(Math.max(0, said.start() - LEAD), said.start()).find();
      if (!starts
          || !ends
          || CONDITION
              .matcher(text)
              .region(said.end(), inHead ? entry.description().start() : text.length())
              .lookingAt()
          || LIST.matcher(text).region(0, said.start()).find()) {
        return List.of();
      }
      claims.add(Wording.inside(said));
    }
    return claims;
  }

  /** Returns the one choice that is marked, as in {@code 'fast' (default)}. */
  private static List<Span> markedChoice(Entry entry) {
    String text = entry.text().value();
    List<Span> claims = MARKED.matcher(text).results().map(Wording::inside).toList();
    if (claims.size() > 1 || DEFAULT_WORD.matcher(text).results().count() > 1) {
      return List.of();
    }
    return claims;
  }

  private static boolean contradicts(
      String claim, Constant actual, Inspection inspection, Entry entry) {
    Constant said = Constant.parse(claim);
    // In lower case, "none" is a word.
    if (said == null
        || claim.equals("none")
        || TEMPLATE.matcher(claim).find()
        || said.value().equals(actual.value())
        || !said.isComparableTo(actual)) {
      return false;
    }
    if (said.sort() == Constant.Sort.TEXT
        && (said.value().startsWith(actual.value()) || actual.value().startsWith(said.value()))) {
      // Many functions take an abbreviation too.
      return said.value().isEmpty();
    }
    // A zero may stand for the value that the body then chooses.
    return !actual.value().equals("0")
        || !(Identifiers.occurs(claim, inspection.subject().body())
            || Identifiers.occurs("0", entry.descriptionText().replace(claim, "")));
  }

  private static String spelledLike(String claim, Constant actual) {
    String written = actual.written();
    String inner =
        actual.sort() == Constant.Sort.TEXT ? written.substring(1, written.length() - 1) : "";
    String quote = claim.substring(0, 1);
    return !inner.isEmpty() && quote.matches("[\"']") && !inner.contains(quote)
        ? quote + inner + quote
        : written;
  }

  /** Authors also call a parameter optional if it takes null, or if a decorator supplies it. */
  private void required(Inspection inspection, Entry entry, Item item) {
    Declaration function = inspection.subject().function();
    Matcher mark = OPTIONAL.matcher(entry.text().value());
    if (inspection.scoping().argumentsMayLack()
        || !mark.find()
        || !isInHead(entry, mark)
        || inspection.style().checking().references().values().stream()
            .anyMatch(link -> link.finds(mark.group()))
        || inspection.subject().speaksForOverloads()
        || TypeName.admitsNull(item.type())
        || (NULL_WORD.matcher(entry.text().value()).find() && !isClaimedInHead(entry))
        || Stream.of(Flag.UNSURE_RESULT, Flag.OVERLOAD, Flag.OVERRIDE).anyMatch(function::is)
        || Pattern.compile(
                "\\b"
                    + Pattern.quote(item.name())
                    + "\\s*+(?:is (?:not )?None|[=!]==? *+(?:null|undefined|None))")
            .matcher(inspection.subject().body())
            .find()) {
      return;
    }
    Span span = new Span(mark.start(), mark.end());
    Finding finding =
        finding(
            entry.location(span),
            item.name(),
            "`" + item.name() + "` is documented as optional, but it is required");
    String cure = Objects.toString(mark.group(1), "");
    inspection.report(
        DEFAULT_WORD.matcher(entry.text().value()).find()
            ? finding
            : finding.mendedBy(
                "Mark `" + item.name() + "` as required",
                mending -> mending.respell(entry, span, cure)));
  }

  private static boolean isClaimedInHead(Entry entry) {
    return claims(entry).stream().anyMatch(claim -> claim.end() <= entry.description().start());
  }

  private static boolean isInHead(Entry entry, Matcher mark) {
    Span type = entry.type();
    return mark.group(1) == null
        ? type != null && type.start() <= mark.start() && mark.start() <= type.end()
        : entry.names().get(0).start() == mark.start(1);
  }
}
