package dev.docgen.upkeep;

import static dev.docgen.comment.Roles.PARAMETERS;
import static dev.docgen.comment.Roles.TYPE_PARAMETERS;

import dev.docgen.comment.Block;
import dev.docgen.comment.DocComment;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.comment.Vocabulary;
import dev.docgen.document.SharedEntries;
import dev.docgen.language.Declaration;
import dev.docgen.style.Style;
import dev.docgen.style.StyleKeys;
import dev.docgen.text.Indent;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Settles what a dialect cannot tell without the signature: which role an entry has, and which
 * words are names.
 */
record EntryMeanings(Style style, Declaration owner) {
  private static final Pattern TWO_WORDS = Pattern.compile("[ \\t]++([*&$]*+)([\\w$]++)");
  private static final Pattern STARTS_SENTENCE =
      Pattern.compile("(?i)the|an?|if|whether|true|false|optional|when");

  DocComment resolved(DocComment read) {
    DocComment comment =
        withoutForeignTags(SharedEntries.resolved(withSharedTagsResolved(read), owner));
    List<Block> blocks = new ArrayList<>(comment.blocks());
    blocks.replaceAll(
        block ->
            block instanceof Entry entry && hasUnknownBareName(entry)
                ? withFirstWordSettled(entry, comment)
                : block);
    return comment.with(blocks);
  }

  /** Whether only white space marks the name, and no parameter has it or one like it. */
  private boolean hasUnknownBareName(Entry entry) {
    if (!entry.role().equals(PARAMETERS)
        || entry.tag().length() == 0
        || entry.names().size() != 1) {
      return false;
    }
    Span name = entry.names().get(0);
    String text = entry.text().value();
    String word = name.in(text);
    return name.end() < entry.description().start()
        && Character.isWhitespace(text.charAt(name.start() - 1))
        && text.substring(name.end(), entry.description().start()).isBlank()
        && !word.contains(".")
        && owner.list(PARAMETERS).stream()
            .noneMatch(item -> Renames.isRespelling(word, item.name()));
  }

  /**
   * The word may be a type before the real name, or the start of a description. The name is then an
   * empty span before it.
   */
  private Entry withFirstWordSettled(Entry entry, DocComment comment) {
    String text = entry.text().value();
    Span first = entry.names().get(0);
    String word = first.in(text);
    Matcher next = TWO_WORDS.matcher(text).region(first.end(), text.length());
    if (!next.lookingAt()) {
      return entry;
    }
    String second = next.group(2);
    boolean isType =
        owner.list(PARAMETERS).stream()
                .anyMatch(
                    item ->
                        item.name().equals(second)
                            && TypeName.words(item.type()).containsAll(TypeName.words(word))
                            && !item.type().isEmpty())
            && comment.entries(PARAMETERS).stream()
                .noneMatch(other -> other.nameTexts().contains(second));
    if (isType) {
      Span description = new Span(Indent.end(text, next.end()), entry.description().end());
      return new Entry(
          PARAMETERS,
          entry.tag(),
          List.of(new Span(next.start(2), next.end(2))),
          first,
          description,
          entry.lines());
    }
    boolean capital =
        word.matches("\\p{Lu}\\p{Ll}++")
            && !second.matches("\\p{Lu}.*|the|an?")
            && owner.list(PARAMETERS).stream().noneMatch(item -> item.name().matches("\\p{Lu}.*"));
    boolean article =
        STARTS_SENTENCE.matcher(word).matches()
            && !second.matches("(?i)the|an?")
            && (word.length() > 1 || (word.equals("A") && second.matches("\\p{Ll}.*")));
    boolean lacksName =
        (capital || article) && comment.entries(PARAMETERS).size() <= owner.list(PARAMETERS).size();
    return lacksName
        ? new Entry(
            PARAMETERS,
            entry.tag(),
            List.of(new Span(first.start(), first.start())),
            entry.type(),
            new Span(first.start(), entry.description().end()),
            entry.lines())
        : entry;
  }

  /**
   * Where a name is its own tag, as in {@code size:} after a sigil, other tools' tags look like
   * entries. They are some only if the comment shows the style in another way.
   */
  private DocComment withoutForeignTags(DocComment read) {
    StyleKeys.Checking keys = style.checking();
    if (!keys.title().isPresent() || !read.has(PARAMETERS)) {
      return read;
    }
    Predicate<Entry> isOwn = entry -> owner.hasItem(PARAMETERS, Mention.roots(entry, style).get(0));
    boolean shown =
        keys.title().finds(read.lines().get(0).value())
            || read.entries(PARAMETERS).stream().anyMatch(isOwn);
    List<Block> blocks = new ArrayList<>(read.blocks());
    blocks.replaceAll(
        block ->
            block instanceof Entry entry
                    && entry.role().equals(PARAMETERS)
                    && !isOwn.test(entry)
                    && (keys.foreignTags().has(entry.nameTexts().get(0))
                        || (!shown && entry.nameTexts().get(0).matches("\\p{Lu}.*")))
                ? entry.withRole("")
                : block);
    return read.with(blocks);
  }

  /** Where one tag serves several roles, the name tells which an entry is for. */
  DocComment withSharedTagsResolved(DocComment read) {
    Vocabulary vocabulary = style.vocabulary();
    List<Block> blocks = new ArrayList<>(read.blocks());
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i) instanceof Entry entry
          && entry.role().endsWith(PARAMETERS)
          && vocabulary.means(entry.tagText(), TYPE_PARAMETERS)
          && vocabulary.means(entry.tagText(), PARAMETERS)) {
        String name = Mention.roots(entry, style).get(0);
        boolean type =
            owner.hasItem(TYPE_PARAMETERS, name)
                || (!owner.hasItem(PARAMETERS, name) && name.matches("\\p{Lu}.*"));
        blocks.set(i, entry.withRole(type ? TYPE_PARAMETERS : PARAMETERS));
      } else if (blocks.get(i) instanceof Entry entry && isAttribute(entry)) {
        blocks.set(i, entry.withRole(Roles.ATTRIBUTES));
      }
    }
    return read.with(blocks);
  }

  private boolean isAttribute(Entry entry) {
    if (!entry.role().equals(PARAMETERS)
        || !style.vocabulary().means(entry.tagText(), Roles.ATTRIBUTES)) {
      return false;
    }
    String name = Mention.roots(entry, style).get(0);
    return !owner.hasItem(PARAMETERS, name) && owner.hasItem(Roles.ATTRIBUTES, name);
  }
}
