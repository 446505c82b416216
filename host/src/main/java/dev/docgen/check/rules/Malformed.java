package dev.docgen.check.rules;

import dev.docgen.check.Backticks;
import dev.docgen.check.Finding;
import dev.docgen.check.InlineElements;
import dev.docgen.check.Inspection;
import dev.docgen.check.NearMiss;
import dev.docgen.check.Preset;
import dev.docgen.check.Rule;
import dev.docgen.check.Slips;
import dev.docgen.check.TypeSlips;
import dev.docgen.check.XmlFault;
import dev.docgen.comment.Block;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.style.Markup;
import dev.docgen.style.StyleKeys;
import dev.docgen.text.Span;
import dev.docgen.upkeep.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what the doc tool will not render as it was meant. */
public final class Malformed extends Rule {
  /** A style that has a slip of this name has inline tags. */
  private static final String INLINE_TAG = "inline_tag";

  private static final Pattern OPENER =
      Pattern.compile(
          "\\{@(?:code|link|linkplain|linkcode|literal|value|inheritDoc|return|snippet)\\b");
  private static final Pattern ANY_INLINE_TAG = Pattern.compile("\\{@([a-zA-Z]++)(?=[ }])");
  private static final Pattern HIDDEN_LINE = Pattern.compile("\\n" + Wording.HIDDEN + "++\\n");
  private static final Pattern GROUP = Pattern.compile("\\$(\\d)");

  public Malformed() {
    super(Preset.RECOMMENDED);
  }

  @Override
  public Manual manual() {
    return new Manual(
        "A tag, a type, a heading or a span of code is misspelt or broken.",
        "A tag or a type counts as misspelt if it is one letter off a standard one; your own "
            + "are left alone. While the fault may hide an entry, no other rule reports that "
            + "comment. Update corrects what has one sure correction.",
        "Correct its spelling or its brackets.",
        new Example(
            "a.js",
            """
            /**
             * @paran {number} ms How long.
             */
            function wait(ms) {}
            """));
  }

  @Override
  public void check(Inspection inspection) {
    Wording wording = inspection.wording();
    String text = wording.withoutCode();
    misspeltTags(inspection, text);
    boolean explained = inspection.isMisread();
    BitSet reported = new BitSet();
    Map<String, StyleKeys.Slip> slips = Slips.of(inspection.style());
    for (StyleKeys.Slip slip : slips.values()) {
      for (Matcher found = slip.from().matcher(text);
          !(explained && slip.hidesEntries()) && found.find(); ) {
        if (reported.get(found.start(), found.end()).isEmpty()) {
          reported.set(found.start(), found.end());
          report(inspection, slip, found, text);
        }
      }
    }
    if (reported.isEmpty() && slips.containsKey(INLINE_TAG)) {
      misspeltInlineTags(inspection, text);
      unclosedInlineTag(inspection, text);
    }
    if (reported.isEmpty()) {
      unpairedBackticks(inspection);
      unpairedElement(inspection, text);
      brokenXml(inspection);
    }
    for (String role : List.of(Roles.PARAMETERS, Roles.RETURNS, Roles.ATTRIBUTES)) {
      inspection.comment().entries(role).forEach(entry -> brokenType(inspection, entry));
    }
    for (Block block : inspection.comment().blocks()) {
      if (block instanceof Entry entry) {
        misspeltType(inspection, entry);
      }
    }
  }

  private void misspeltTags(Inspection inspection, String text) {
    Map<String, List<Wording.Spot>> unknown = new LinkedHashMap<>();
    for (Matcher tag = inspection.style().checking().tagPattern().matcher(text); tag.find(); ) {
      Span word = Wording.inside(tag);
      if (!inspection.style().vocabulary().knows(word.in(text))) {
        unknown
            .computeIfAbsent(word.in(text), key -> new ArrayList<>())
            .add(inspection.wording().spot(word));
      }
    }
    unknown.forEach(
        (word, spots) -> {
          String meant = meantBy(word, inspection, spots.get(0));
          if (meant != null) {
            inspection.markMisread();
            report(inspection, word, meant, spots);
          }
        });
  }

  /** A tag may be misspelt, or be the name of a parameter whose own tag was forgotten. */
  private static @Nullable String meantBy(String word, Inspection inspection, Wording.Spot spot) {
    String line = spot.line().value();
    boolean isName =
        inspection.style().vocabulary().knows("param")
            && inspection.declaration().hasItem(Roles.PARAMETERS, word)
            && inspection.entries(Roles.PARAMETERS).stream()
                .noneMatch(entry -> entry.nameTexts().contains(word));
    String near = NearMiss.of(word, inspection.style());
    boolean lacksTag = isName && (near != null || line.startsWith(" - ", spot.span().end()));
    return lacksTag ? "param " + word : near;
  }

  private void misspeltInlineTags(Inspection inspection, String text) {
    for (Matcher tag = ANY_INLINE_TAG.matcher(text); tag.find(); ) {
      String meant = NearMiss.ofInlineTag(tag.group(1));
      if (meant != null) {
        report(
            inspection,
            tag.group(1),
            meant,
            List.of(inspection.wording().spot(Wording.inside(tag))));
      }
    }
  }

  private void report(Inspection inspection, String word, String meant, List<Wording.Spot> spots) {
    inspection.report(
        finding(
                spots.get(0).inSource(),
                word,
                "`" + word + "` is not known to the doc tool; was `" + meant + "` meant?")
            .mendedBy(
                "Change `" + word + "` to `" + meant + "`",
                mending ->
                    spots.forEach(spot -> mending.respell(spot.line(), spot.span(), meant))));
  }

  /** The lines of a sample are hidden, and may hold either half. */
  private void unpairedElement(Inspection inspection, String text) {
    Span tag =
        Markup.of(inspection.style()).isHtml() && !HIDDEN_LINE.matcher(text).find()
            ? InlineElements.unpaired(text)
            : null;
    if (tag != null) {
      report(
          inspection,
          tag,
          text,
          tag.in(text).startsWith("</") ? "closes nothing" : "is never closed");
    }
  }

  private void brokenXml(Inspection inspection) {
    String text =
        Markup.of(inspection.style()).isXml()
            ? new Block.Prose(inspection.comment().lines()).text().value()
            : "";
    XmlFault fault = text.stripLeading().startsWith("<") ? XmlFault.in(text) : null;
    if (fault != null) {
      report(inspection, fault.span(), text, fault.says());
    }
  }

  private void report(Inspection inspection, Span span, String text, String says) {
    String written = span.in(text).lines().findFirst().orElse("");
    inspection.report(
        finding(inspection.wording().spot(span).inSource(), written, "`" + written + "` " + says));
  }

  private void unpairedBackticks(Inspection inspection) {
    Markup markup = Markup.of(inspection.style());
    Span span =
        markup.commonmark() || markup.terms()
            ? Backticks.unpaired(inspection.wording().text())
            : null;
    if (span != null) {
      String written = span.in(inspection.wording().text());
      inspection.report(
          finding(
              inspection.wording().spot(span).inSource(),
              written,
              "the backticks of " + written + " do not pair up"));
    }
  }

  private void report(Inspection inspection, StyleKeys.Slip slip, Matcher found, String text) {
    Wording.Spot spot = inspection.wording().spot(new Span(found.start(), found.end()));
    String written = spot.span().in(spot.line().value());
    Finding finding =
        finding(spot.inSource(), written.strip(), "`" + written.strip() + "` " + slip.says());
    String cure =
        GROUP
            .matcher(slip.to())
            .replaceAll(
                group -> {
                  int number = Integer.parseInt(group.group(1));
                  return found.start(number) < 0
                      ? ""
                      : Matcher.quoteReplacement(
                          inspection
                              .wording()
                              .text()
                              .substring(found.start(number), found.end(number)));
                });
    if (slip.hidesEntries()) {
      inspection.markMisread();
    }
    boolean oneLine = text.lastIndexOf('\n', found.end() - 1) < found.start();
    inspection.report(
        cure.isEmpty() || !oneLine
            ? finding
            : finding.mendedBy(
                "Change it to `" + cure.strip() + "`",
                mending -> mending.respell(spot.line(), spot.span(), cure)));
  }

  /** Braces nest in an inline tag, and it may run over many lines. */
  private void unclosedInlineTag(Inspection inspection, String text) {
    String whole = new Block.Prose(inspection.comment().lines()).text().value();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < whole.length(); i++) {
      if (whole.charAt(i) == '{'
          && (!open.isEmpty() || OPENER.matcher(text).region(i, text.length()).lookingAt())) {
        open.push(i);
      } else if (whole.charAt(i) == '}' && !open.isEmpty()) {
        open.pop();
      }
    }
    Matcher tag = OPENER.matcher(text);
    if (!open.isEmpty() && tag.find(open.getLast())) {
      report(inspection, new Span(tag.start(), tag.end()), text, "is never closed");
    }
  }

  private void brokenType(Inspection inspection, Entry entry) {
    if (TypeSlips.hasOpenBracket(entry, inspection.style())) {
      inspection.markMisread();
      inspection.report(
          finding(entry.location(), "type", "the brackets of this type do not match"));
    }
  }

  private void misspeltType(Inspection inspection, Entry entry) {
    TypeSlips.Misspelling slip = TypeSlips.misspelling(entry, inspection.surroundings());
    if (slip != null) {
      String word = slip.span().in(entry.text().value());
      inspection.report(
          finding(
                  entry.location(slip.span()),
                  word,
                  "`" + word + "` is not known here; was `" + slip.meant() + "` meant?")
              .mendedBy(
                  "Change `" + word + "` to `" + slip.meant() + "`",
                  mending -> mending.respell(entry, slip.span(), slip.meant())));
    }
  }
}
