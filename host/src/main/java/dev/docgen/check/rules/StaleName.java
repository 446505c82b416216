package dev.docgen.check.rules;

import dev.docgen.check.Finding;
import dev.docgen.check.Inspection;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.comment.Block;
import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Kind;
import dev.docgen.style.StyleKeys;
import dev.docgen.text.Identifiers;
import dev.docgen.upkeep.Wording;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds the name that a comment starts with to that of its declaration. */
public final class StaleName extends Rule {
  private static final Pattern VERB =
      Pattern.compile("\\s++(?:\\p{Ll}++(?<=ly) )?(is|will|can|\\p{Ll}{2,}+(?<=[^su]s|sses))\\b");
  private static final Pattern FIRST_WORDS = Pattern.compile("\\w++ \\p{Ll}++ \\w++");
  private static final Pattern TEST = Pattern.compile("(?i)test|benchmark|example|fuzz");
  private static final Pattern OTHER_TEST = Pattern.compile("(?:Test|Benchmark|Fuzz)\\p{Lu}");
  private static final Pattern ORDINARY =
      Pattern.compile(
          "(?i)this|that|it|also|only|never|always|just|now|then|else|otherwise|function|func|method|helper|\\p{Lu}\\p{Ll}*ly");

  public StaleName() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A comment starts with another name than its declaration's.",
        "It applies where the style starts with the name, as Go and kernel-doc do. An "
            + "ordinary word is left alone. Update writes the right name, unless the comment "
            + "looks copied from another declaration.",
        "Start with the right name.",
        new Example(
            "a.go",
            """
            package a

            // OpenFile opens the ledger.
            func OpenLedger() {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    StyleKeys.Checking style = inspection.style().checking();
    Declaration declaration = inspection.declaration();
    if (!style.leadingName().isPresent()
        || declaration.kind() == Kind.VAR
        || !declaration.name().matches("\\p{L}\\w*+!?")) {
      return;
    }
    String text = new Block.Prose(inspection.comment().lines()).text().value();
    Matcher lead = style.leadingName().matcher(text);
    // After a dot, the name is that of something else.
    if (!lead.lookingAt()
        || Identifiers.occurs(declaration.name(), text.replace("." + declaration.name(), ""))) {
      return;
    }
    String word = lead.group(1);
    List<Declaration> others = inspection.surroundings().declared(word);
    boolean copied = !others.isEmpty();
    // A function's comment may well start with what it says of a type.
    if (declaration.kind() == Kind.FUNC
        && (others.stream().anyMatch(other -> other.kind() != Kind.FUNC)
            || (!copied
                && declaration.list(Roles.PARAMETERS).stream()
                    .anyMatch(item -> Identifiers.occurs(word, item.type()))))) {
      return;
    }
    if (style.leadingNameIsSure()
        ? isName(inspection, word, lead)
        : startsSentence(declaration.name(), word, text.substring(lead.end(1)), copied)
            || startsAlike(inspection, others, text.substring(lead.start(1)))) {
      Wording.Spot spot = inspection.wording().spot(Wording.inside(lead));
      Finding finding =
          finding(
              spot.inSource(),
              word,
              "the comment starts with `" + word + "`, but this is `" + declaration.name() + "`");
      inspection.report(
          copied
              ? finding
              : finding.mendedBy(
                  "Change `" + word + "` to `" + declaration.name() + "`",
                  mending -> mending.respell(spot.line(), spot.span(), declaration.name())));
    }
  }

  /**
   * A label such as "Note:" has the form of a title too. A macro may make the name that is meant.
   */
  private static boolean isName(Inspection inspection, String word, Matcher lead) {
    String code =
        inspection.surroundings().part().outline().source().text(inspection.declaration().span());
    return (word.contains("_") || lead.group().contains("("))
        && !Identifiers.occurs(word, code.lines().findFirst().orElse(""))
        && !(inspection.declaration().kind() != Kind.FUNC && Identifiers.occurs(word, code))
        && !inspection.declaration().name().matches("_.*|[A-Z_\\d]++");
  }

  /** Whether the function that a comment names has a comment that starts with the same words. */
  private static boolean startsAlike(Inspection inspection, List<Declaration> others, String text) {
    Matcher start = FIRST_WORDS.matcher(text);
    return start.lookingAt()
        && inspection.declaration().kind() == Kind.FUNC
        && others.stream()
            .map(other -> other.site().existing())
            .anyMatch(
                doc ->
                    doc != null
                        && doc.in(inspection.surroundings().text()).contains(start.group()));
  }

  /** Whether a word is the subject of a sentence, and is an identifier by some sign. */
  private static boolean startsSentence(String name, String word, String rest, boolean declared) {
    Matcher verb = VERB.matcher(rest);
    // A test's comment may start with the name of what it tests.
    boolean ofATest = TEST.matcher(name).lookingAt() && !OTHER_TEST.matcher(word).lookingAt();
    if (!verb.lookingAt() || ofATest || ORDINARY.matcher(word).matches()) {
      return false;
    }
    List<String> parts = parts(word);
    if (word.equalsIgnoreCase(name)
        || (parts.size() > 1
            && word.matches(".*\\p{Ll}.*")
            && !Collections.disjoint(parts, parts(name)))) {
      return !(verb.group(1).equals("is") && name.equalsIgnoreCase("new" + word));
    }
    if (declared && parts.size() > 1) {
      return false;
    }
    // "Close closes" and "Fetch returns" start with a name, and "Server sends" may not.
    return verb.group(1).equals("returns")
        || verb.group(1).matches(Pattern.quote(parts.get(0)) + "e?s");
  }

  private static List<String> parts(String name) {
    return Arrays.stream(
            name.split("_++|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=\\p{Lu}\\p{Ll})", -1))
        .map(part -> part.toLowerCase(Locale.ROOT))
        .toList();
  }
}
