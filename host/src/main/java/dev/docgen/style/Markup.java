package dev.docgen.style;

import dev.docgen.data.Bundle;
import dev.docgen.data.Records;
import dev.docgen.text.Regex;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The syntax inside a style's sentences and paragraphs: a file in {@code data/markups}.
 *
 * @param name as messages show it
 * @param commonmark whether a CommonMark parser sees all of its structure
 * @param isHtml whether it is HTML, and nothing else
 * @param isXml whether it must be well-formed XML
 * @param lists where a marker starts a list: anywhere by default, only {@code after_blank}, or only
 *     if {@code indented}
 * @param terms whether a line above a deeper one is the term of a definition
 * @param bareTitles whether a paragraph of one line with no full stop is a heading
 * @param loneLineIsBrief whether a line comment is a summary only while it is one line
 * @param labels the start of a line whose text must hang, although it has no list marker
 * @param signs finds anything that is not plain text
 * @param accepts the markups whose signs mean the same in this one
 * @param rewrites by the key of another markup, how signs are translated into it
 */
public record Markup(
    String name,
    boolean commonmark,
    boolean isHtml,
    boolean isXml,
    String lists,
    boolean terms,
    boolean bareTitles,
    boolean loneLineIsBrief,
    Regex labels,
    Regex signs,
    List<String> accepts,
    Map<String, List<Rewrite>> rewrites) {
  private static final Map<String, Markup> KNOWN = new ConcurrentHashMap<>();

  /**
   * A replacement within a line. In {@code from}, <code>{{name}}</code> is the declaration's name
   * and <code>{{item}}</code> that of any of its items; in {@code to}, <code>{{sigil}}</code> is
   * the new style's.
   *
   * @param samples whether it also applies in code samples
   * @param startsParagraph whether it applies only to the first line of a later paragraph of prose
   */
  public record Rewrite(String from, String to, boolean samples, boolean startsParagraph) {}

  public static Markup of(Style style) {
    return KNOWN.computeIfAbsent(
        style.keys().markup(),
        key -> Records.read(Markup.class, Bundle.table("markups/" + key + ".json"), key));
  }
}
