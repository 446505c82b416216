package dev.docgen.syntax;

import dev.docgen.data.Bundle;
import dev.docgen.platform.Natives;
import dev.docgen.text.Refusal;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.treesitter.TSLanguage;
import org.treesitter.TSParser;

/** A tree-sitter grammar, loaded once on first use. */
public final class Grammar {
  private static final Map<String, Grammar> LOADED = new ConcurrentHashMap<>();

  private final TSLanguage language;
  private final Map<String, Query> queries = new ConcurrentHashMap<>();

  private Grammar(TSLanguage language) {
    this.language = language;
  }

  /** Returns a grammar of the jar, by its artifact's name: {@code c-sharp}. */
  public static Grammar bundled(String name) {
    return LOADED.computeIfAbsent(
        name,
        key -> {
          Natives.load("tree-sitter");
          Natives.load("tree-sitter-" + name);
          return new Grammar(
              Objects.requireNonNull(
                  Bundle.create(TSLanguage.class, "org.treesitter", "tree-sitter-" + name), name));
        });
  }

  /** Returns the grammar in one of Neovim's parser libraries. */
  public static Grammar library(String path, String name) {
    return LOADED.computeIfAbsent(
        name + "@" + path,
        key -> {
          Natives.load("tree-sitter");
          TSLanguage language;
          try {
            language = TSLanguage.load(path, "tree_sitter_" + name.replace('-', '_'));
          } catch (RuntimeException e) {
            throw new Refusal(
                "cannot load the " + name + " parser from " + path + "; reinstall it", e);
          }
          int version = language.abiVersion();
          if (version < TSParser.TREE_SITTER_MIN_COMPATIBLE_LANGUAGE_VERSION
              || version > TSParser.TREE_SITTER_LANGUAGE_VERSION) {
            throw new Refusal(
                path
                    + " has tree-sitter ABI "
                    + version
                    + ", which docgen cannot load; update the parser or docgen");
          }
          return new Grammar(language);
        });
  }

  /** Compiles a query, once for each text. {@code origin} names its file in an error. */
  public Query query(String text, String origin) {
    return queries.computeIfAbsent(text, key -> new Query(language, text, origin));
  }

  TSLanguage language() {
    return language;
  }
}
