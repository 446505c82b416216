package dev.docgen.style;

import dev.docgen.comment.Roles;
import dev.docgen.config.UserPattern;
import dev.docgen.data.Bundle;
import dev.docgen.data.Table;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes types and tags from names, and spells types as the user wants them. */
final class Notation {
  private static final Table DATA = Bundle.table("notation.json");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|'[^']*+'|[\\w.$]++");

  /** It applies to a name that has its prefix, its pattern, or is among its names. */
  private record Guess(Table data, @Nullable UserPattern pattern) {
    boolean fits(String name) {
      return hasPrefix(name, data.string("prefix"))
          || data.strings("names").contains(name)
          || (pattern != null && pattern.count(name, 1) > 0);
    }
  }

  private final List<Guess> guesses = new ArrayList<>();
  private final Table spellings;
  private final List<Table> renamings = new ArrayList<>();

  Notation(StyleKeys.TypeWords keys, Language language) {
    for (Table rule : keys.notationMap()) {
      String regex = rule.string("pattern", rule.string("regex"));
      guesses.add(
          new Guess(rule, regex.isEmpty() ? null : UserPattern.compile(regex, "notation_map")));
    }
    if (keys.guessTypes()) {
      DATA.tables("guesses").forEach(rule -> guesses.add(new Guess(rule, null)));
    }
    Map<String, String> own = language.types().spellings();
    this.spellings = own.isEmpty() ? DATA.table("spellings") : Table.of(own);
    for (String spelling : keys.primitives()) {
      renamings.add(DATA.table("primitives").table(spelling));
    }
    renamings.add(keys.typeNames());
    renamings.removeIf(Table::isEmpty);
  }

  /** Returns the declaration with guesses where the code gives no type. */
  Declaration apply(Declaration declaration) {
    Map<String, List<Item>> lists = new HashMap<>();
    declaration.lists().forEach((role, items) -> lists.put(role, typed(role, items, declaration)));
    Item itself = new Item(declaration.properties(), List.of());
    return new Declaration(
        declaration.kind(),
        declaration.span(),
        (declaration.kind() == Kind.VAR ? typed(itself, declaration.name(), false) : itself)
            .properties(),
        lists,
        declaration.captures(),
        declaration.site());
  }

  /** Returns the formats of the tags that a declaration's name calls for. */
  List<String> tags(String name) {
    return guesses.stream()
        .filter(guess -> guess.fits(bare(name)))
        .flatMap(guess -> guess.data.strings("tags").stream())
        .toList();
  }

  private List<Item> typed(String role, List<Item> items, Declaration declaration) {
    boolean named = role.equals(Roles.PARAMETERS) || role.equals(Roles.ATTRIBUTES);
    boolean result = role.equals(Roles.RETURNS) && items.size() == 1;
    List<Item> typed = new ArrayList<>(items.size());
    for (Item item : items) {
      String name =
          result ? declaration.name() : named && !item.is(Flag.VARIADIC) ? item.name() : "";
      typed.add(
          typed(
              new Item(item.properties(), typed(role, item.members(), declaration)), name, result));
    }
    return typed;
  }

  private Item typed(Item item, String name, boolean result) {
    if (!item.type().isEmpty()) {
      return renamings.isEmpty() ? item : item.with(Property.TYPE, renamed(item.type()));
    }
    for (Guess guess : name.isEmpty() || !item.members().isEmpty() ? List.<Guess>of() : guesses) {
      String type = guess.data.string("type");
      if (!type.isEmpty()
          && (!result || guess.data.flag("results", true))
          && guess.fits(bare(name))) {
        return item.with(Property.TYPE, renamed(spellings.string(type, type)))
            .with("type_guessed", "true");
      }
    }
    return item;
  }

  private String renamed(String type) {
    String renamed = type;
    for (Table names : renamings) {
      renamed =
          WORD.matcher(renamed)
              .replaceAll(
                  word -> Matcher.quoteReplacement(names.string(word.group(), word.group())));
    }
    return renamed;
  }

  /** Drops the owner and the sigil: {@code M.is_open} and {@code $isOpen} start with "is". */
  private static String bare(String name) {
    int start = name.length();
    while (start > 0 && ".:$@#".indexOf(name.charAt(start - 1)) < 0) {
      start--;
    }
    return start == name.length() ? name : name.substring(start);
  }

  /** A prefix is a whole word: "is" starts {@code isOpen} and {@code is_open}, but no island. */
  private static boolean hasPrefix(String name, String prefix) {
    if (prefix.isEmpty() || name.length() <= prefix.length() || !name.startsWith(prefix)) {
      return false;
    }
    char next = name.charAt(prefix.length());
    return next == '_'
        || Character.isUpperCase(next)
        || !Character.isLetterOrDigit(prefix.charAt(prefix.length() - 1));
  }
}
