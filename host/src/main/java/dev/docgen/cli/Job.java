package dev.docgen.cli;

import dev.docgen.action.Action;
import dev.docgen.action.Outcome;
import dev.docgen.action.Request;
import dev.docgen.check.Baseline;
import dev.docgen.config.Settings;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.EarlierText;
import dev.docgen.document.Editor;
import dev.docgen.document.Filetypes;
import dev.docgen.document.Limits;
import dev.docgen.document.Part;
import dev.docgen.document.Readers;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.language.Skim;
import dev.docgen.style.Styles;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Runs the command's action on one input at a time, on any thread. */
final class Job {
  private final Options options;
  private final Invocation shell;
  private final Action action;
  private final Editor editor;
  private final @Nullable EditorConfigs margins;
  private final List<MergeBase> bases;
  private final @Nullable ResultCache cache;

  /**
   * Bounds the bytes in work, so that many cores on many huge files need no more memory than one.
   */
  private final Semaphore room = new Semaphore(Limits.SIZE, true);

  Job(Options options, Invocation shell) {
    this.options = options;
    this.shell = shell;
    this.action = Action.named(options.command);
    this.editor = new NeovimParsers(shell);
    this.bases = MergeBase.of(options, shell);
    this.cache =
        options.checks() && !options.noCache && bases.isEmpty() ? ResultCache.open() : null;
    this.margins = options.wraps() ? new EditorConfigs() : null;
  }

  /** The crash barrier: whatever one file does, the next has its turn. */
  FileResult run(Input input) {
    if (input instanceof Input.Unusable unusable) {
      return new FileResult.Skipped(unusable.name(), unusable.cause());
    }
    if (input instanceof Input.Notice notice) {
      return new FileResult.Notice(notice.name(), notice.text());
    }
    Input.Code code = (Input.Code) input;
    int size = (int) Math.min(code.path().toFile().length(), Limits.SIZE);
    room.acquireUninterruptibly(size);
    try (Trees trees = new Trees()) {
      SourceFile file = read(code);
      String key = cache == null ? "" : cacheKey(cache, code, file);
      FileResult known = cache == null || key.isEmpty() ? null : cache.find(key, code);
      FileResult result = known != null ? known : run(code, file, trees);
      if (known == null
          && cache != null
          && !key.isEmpty()
          && result instanceof FileResult.Checked checked) {
        cache.store(key, checked);
      }
      return result;
    } catch (IOException
        | RuntimeException
        | StackOverflowError
        | OutOfMemoryError
        | LinkageError e) {
      return new FileResult.Skipped(code.name(), Causes.of(e));
    } finally {
      room.release(size);
    }
  }

  void finish() {
    if (cache != null) {
      cache.trim();
    }
  }

  /** Returns the empty string for a file whose result may depend on a parser outside the jar. */
  private String cacheKey(ResultCache results, Input.Code code, SourceFile file) {
    Language language = Filetypes.language(code.filetype(), code.settings());
    if (language == null
        || language.isContainer()
        || !language.parsing().parser().isEmpty()
        || code.way() == Input.Way.STANDARD_INPUT) {
      return "";
    }
    Baseline baseline =
        options.noBaseline || options.writeBaseline ? null : Baseline.nearest(code.path());
    Object accepted = baseline == null ? "" : baseline.byPath().get(baseline.nameOf(code.path()));
    return results.key(
        file.bytes(),
        Arrays.asList(
                code.path(),
                code.filetype(),
                code.settings().options().toMap(),
                options.arguments().toMap(),
                options.preset,
                accepted)
            .toString());
  }

  private SourceFile read(Input.Code code) throws IOException {
    return code.way() == Input.Way.STANDARD_INPUT
        ? SourceFile.read(shell.in())
        : SourceFile.read(code.path());
  }

  private FileResult run(Input.Code code, SourceFile file, Trees trees) throws IOException {
    Document.Origin origin = new Document.Origin(code.path().toString(), code.filetype(), "");
    Settings settings =
        options.preset.isEmpty()
            ? code.settings()
            : code.settings().with(Table.EMPTY.with("check", Map.of("preset", options.preset)));
    Document document = new Document(file.source(), origin, settings, editor, trees);
    if (options.checks()) {
      document.skimmed(Skim.FOR_A_CHECK);
    }
    Language language = document.language();
    String obstacle = language == null ? "" : Readers.obstacle(language, editor);
    if (!obstacle.isEmpty() && code.way() == Input.Way.FOUND_IN_FOLDER) {
      return new FileResult.Unparsed(obstacle);
    }
    String mismatch = mismatch(document);
    if (!mismatch.isEmpty()) {
      return code.way() == Input.Way.FOUND_IN_FOLDER
          ? new FileResult.Unsuited(mismatch)
          : new FileResult.Skipped(code.name(), mismatch);
    }
    Outcome outcome = act(code, file, document);
    if (!options.checks()) {
      return edit(code, file, outcome);
    }
    Table counts = Table.of(outcome.value());
    return new FileResult.Checked(
        code.name(),
        code.path(),
        outcome.findings().stream()
            .map(finding -> FileResult.Located.of(finding, document))
            .toList(),
        new FileResult.Counts(
            counts.integer("public", 0),
            counts.integer("documented", 0),
            counts.integer("accepted", 0),
            counts.integer("unparsed", 0)));
  }

  private Outcome act(Input.Code code, SourceFile file, Document document) {
    MergeBase base = bases.stream().filter(one -> one.holds(code.path())).findFirst().orElse(null);
    if (base != null && base.isUnchanged(code.path(), file.bytes())) {
      return Outcome.of(List.of());
    }
    SourceFile earlier = base == null ? null : base.earlier(code.path());
    if (earlier != null) {
      document.knowing(new EarlierText(document.beside(earlier.source())));
    }
    return action.run(new Request(document, 0, file.source().span(), arguments(code)));
  }

  /** Returns why the style or the kind that was asked for does not go with a document, if so. */
  private String mismatch(Document document) {
    if (Kind.named(options.kind) == Kind.FILE && document.language() == null) {
      return "embedded code has no file header; use another kind";
    }
    if (options.style.isEmpty()) {
      return "";
    }
    Language own = document.language();
    List<Language> languages =
        own != null
            ? List.of(own)
            : document.parts(document.source().span()).stream().map(Part::language).toList();
    try {
      languages.forEach(language -> new Styles(language, document.settings()).named(options.style));
      return "";
    } catch (Refusal e) {
      return Causes.of(e);
    }
  }

  private Table arguments(Input.Code code) {
    Table arguments =
        margins == null ? options.arguments() : options.arguments().merge(margins.of(code.path()));
    return options.width == null ? arguments : arguments.with("width", options.width);
  }

  private FileResult edit(Input.Code code, SourceFile file, Outcome outcome) throws IOException {
    Revision revision = file.revise(outcome.edits());
    boolean changed = !revision.edits().isEmpty();
    String output = "";
    if (options.filters()) {
      output = revision.after();
    } else if (changed && options.write) {
      Replacement.write(code.path(), file.bytes(), Revision.bytes(revision.after()));
    } else if (changed) {
      // Neither git nor patch follows a link.
      output =
          revision.diff(
              Files.isSymbolicLink(code.path())
                  ? shell.nameOf(code.path().toRealPath())
                  : code.name());
    }
    return new FileResult.Edited(code.name(), changed, output, warnings(outcome));
  }

  private static List<String> warnings(Outcome outcome) {
    Table value = Table.of(outcome.value());
    int kept = value.integer("kept", 0);
    if (kept > 0) {
      return List.of(
          "kept "
              + Tally.count(kept, "stale description")
              + ", which check lists and --prune removes");
    }
    if (value.has("left")) {
      return value.tables("left").stream()
          .map(
              left ->
                  "left line "
                      + (left.integer("row", 0) + 1)
                      + " unchanged: "
                      + left.string("reason"))
          .toList();
    }
    return outcome.warning() ? List.of(outcome.message()) : List.of();
  }
}
