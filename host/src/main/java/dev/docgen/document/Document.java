package dev.docgen.document;

import dev.docgen.config.Settings;
import dev.docgen.language.Language;
import dev.docgen.language.Outline;
import dev.docgen.language.Skim;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Refusal;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text with its filetype and settings. It is valid until its {@link Trees} are released. */
public final class Document {
  /**
   * Where a text comes from.
   *
   * @param identity a name under which its tree is kept for the next request, or the empty string
   */
  public record Origin(String path, String filetype, String identity) {}

  private final Source source;
  private final Origin origin;
  private final Settings settings;
  private final Editor editor;
  private final Trees trees;
  private final @Nullable Language language;
  private final Map<Integer, Part> opened = new HashMap<>();
  private @Nullable List<Region> regions;
  private History history = History.NONE;
  private Skim skim = Skim.NONE;

  public Document(Source source, Origin origin, Settings settings, Editor editor, Trees trees) {
    Limits.checkSize(source.text());
    this.source = source;
    this.origin = origin;
    this.settings = settings;
    this.editor = editor;
    this.trees = trees;
    this.language = Filetypes.language(origin.filetype, settings);
  }

  /** Returns a document like this one over another text. */
  public Document with(Source changed) {
    return new Document(changed, origin, settings, editor, trees);
  }

  /** Gives a text of one language its outline, so that it is not parsed. */
  Part adopt(Outline outline) {
    Part part = new Part(this, regions().get(0), outline);
    opened.put(0, part);
    return part;
  }

  /** Lets the parts that are not yet open be read only as far as a purpose needs. */
  public Document skimmed(Skim purpose) {
    skim = purpose;
    return this;
  }

  /** Makes the text's past known. */
  public Document knowing(History past) {
    history = past;
    return this;
  }

  public History history() {
    return history;
  }

  /** Returns a document for another file of the same language. */
  public Document beside(Source other) {
    return new Document(other, new Origin("", origin.filetype, ""), settings, editor, trees);
  }

  public Source source() {
    return source;
  }

  public Origin origin() {
    return origin;
  }

  public Settings settings() {
    return settings;
  }

  public Editor editor() {
    return editor;
  }

  /** Returns the language of the whole text, or null if it only embeds code, or is unknown. */
  public @Nullable Language language() {
    return language == null || language.isContainer() ? null : language;
  }

  /** Returns the parts that touch {@code range}: one, unless the code is embedded. */
  public List<Part> parts(Span range) {
    List<Part> parts = new ArrayList<>();
    for (Region region : regions()) {
      if (region.span().start() <= range.end() && range.start() <= region.span().end()) {
        parts.add(opened.computeIfAbsent(region.span().start(), start -> open(region)));
      }
    }
    return parts;
  }

  public Part partAt(int offset) {
    List<Part> parts = parts(new Span(offset, offset));
    if (parts.isEmpty()) {
      throw new Refusal(
          "the cursor is not in code of a supported language; move it into a script block or a code fence");
    }
    return parts.get(0);
  }

  private List<Region> regions() {
    if (regions == null) {
      Language own = language();
      regions =
          own != null
              ? List.of(new Region(own, source.span(), "", false))
              : Embedded.regions(this, language);
      if (regions.isEmpty() && language == null) {
        throw Filetypes.unsupported(origin.filetype);
      }
    }
    return regions;
  }

  Outline reread(Outline outline, String text) {
    return new Outline(
        outline.language(),
        outline.source(),
        Readers.parse(outline.language(), outline.source(), text, "", editor, trees));
  }

  private Part open(Region region) {
    Source code = region.mask(source);
    Limits.checkDepth(code.text());
    Outline outline = new Skimming(region.language(), code, editor, trees).outline(skim);
    if (outline == null) {
      String identity = region.embedded() ? "" : origin.identity;
      outline =
          new Outline(
              region.language(),
              code,
              Readers.open(region.language(), code, identity, editor, trees));
    }
    return new Part(this, region, outline);
  }
}
