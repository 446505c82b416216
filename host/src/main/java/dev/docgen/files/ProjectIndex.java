package dev.docgen.files;

import dev.docgen.config.Settings;
import dev.docgen.document.Document;
import dev.docgen.document.Editor;
import dev.docgen.document.Filetypes;
import dev.docgen.document.Part;
import dev.docgen.document.Readers;
import dev.docgen.language.Declaration;
import dev.docgen.language.Language;
import dev.docgen.language.Skim;
import dev.docgen.platform.DeepThread;
import dev.docgen.platform.ProjectFiles;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Source;
import dev.docgen.typing.Phrase;
import dev.docgen.typing.Phrasebook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * The descriptions in a project's comments. It reads a language in the background, when first
 * asked.
 */
public final class ProjectIndex implements Phrasebook {
  private static final int MOST_PROJECTS = 4;
  private static final int MOST_FILES = 5000;
  private static final int LARGEST_FILE_BYTES = 1 << 20;

  /**
   * With what each phrase costs besides its text, this keeps the index of a language near 15 MB.
   */
  private static final long MOST_CHARACTERS = 12 << 20;

  private static final int PHRASE_OVERHEAD = 150;
  private static final Map<Path, ProjectIndex> KNOWN = new LinkedHashMap<>();
  private static final ExecutorService READER =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = DeepThread.of(task, "index");
            thread.setDaemon(true);
            return thread;
          });

  private final SourceTree tree;
  private final Map<String, Shelf> shelves = new ConcurrentHashMap<>();

  /** The phrases of one language, by file. */
  private static final class Shelf {
    final Map<Path, List<Phrase>> files = new ConcurrentHashMap<>();
    final CountDownLatch filled = new CountDownLatch(1);
    long characters;
  }

  private ProjectIndex(SourceTree tree) {
    this.tree = tree;
  }

  /** Returns the index of the project that a document lies in, and sees to its language. */
  public static ProjectIndex of(Document document) {
    String path = document.origin().path();
    SourceTree tree =
        SourceTree.around(Path.of(path.isEmpty() ? "unnamed" : path).toAbsolutePath());
    ProjectIndex index;
    synchronized (KNOWN) {
      index =
          Objects.requireNonNullElseGet(KNOWN.remove(tree.root()), () -> new ProjectIndex(tree));
      KNOWN.put(tree.root(), index);
      if (KNOWN.size() > MOST_PROJECTS) {
        KNOWN.remove(KNOWN.keySet().iterator().next());
      }
    }
    Language language = document.language();
    if (language != null && !index.shelves.containsKey(family(language))) {
      index.fill(language, document);
    }
    return index;
  }

  /** A header speaks for its source file, whichever of the two languages each is taken for. */
  private static String family(Language language) {
    return language.folders().get(language.folders().size() - 1);
  }

  private void fill(Language language, Document model) {
    Editor editor = Readers.detached(language, model.editor());
    Settings settings = model.settings();
    Shelf shelf = new Shelf();
    if (shelves.putIfAbsent(family(language), shelf) != null) {
      return;
    }
    READER.execute(
        () -> {
          try {
            for (Path file : tree.files(one -> isOf(language, one, settings), MOST_FILES)) {
              read(shelf, file, settings, editor);
            }
          } finally {
            shelf.filled.countDown();
          }
        });
  }

  private static boolean isOf(Language language, Path file, Settings settings) {
    Language own = Filetypes.language(Detection.filetype(file, settings), settings);
    return own != null && family(own).equals(family(language));
  }

  /** Reads a file again after it was written. */
  public void renew(Document document) {
    Language language = document.language();
    Shelf shelf = language == null ? null : shelves.get(family(language));
    if (language != null && shelf != null) {
      Editor editor = Readers.detached(language, document.editor());
      Settings settings = document.settings();
      Path file = Path.of(document.origin().path());
      READER.execute(
          () -> {
            if (shelf.files.containsKey(file) || tree.holds(file)) {
              read(shelf, file, settings, editor);
            }
          });
    }
  }

  /** A file that cannot be read has no phrases, and its own check says why. */
  private static void read(Shelf shelf, Path file, Settings settings, Editor editor) {
    shelf.characters -= size(shelf.files.getOrDefault(file, List.of()));
    List<Phrase> phrases;
    try {
      phrases = shelf.characters < MOST_CHARACTERS ? phrasesIn(file, settings, editor) : List.of();
    } catch (RuntimeException | StackOverflowError e) {
      phrases = List.of();
    }
    shelf.characters += size(phrases);
    shelf.files.put(file, phrases);
  }

  static List<Phrase> phrasesIn(Path file, Settings settings, Editor editor) {
    Source source =
        new Source(ProjectFiles.read(file.toString(), LARGEST_FILE_BYTES).replace("\r\n", "\n"));
    String path = file.toString();
    List<Phrase> phrases = new ArrayList<>();
    try (Trees trees = new Trees()) {
      Part part =
          new Document(
                  source,
                  new Document.Origin(path, Detection.filetype(file, settings), ""),
                  settings,
                  editor,
                  trees)
              .skimmed(Skim.FOR_A_CHECK)
              .partAt(0);
      for (Declaration declaration : part.outline().all()) {
        Part.Documented documented = part.read(declaration, "");
        phrases.addAll(documented == null ? List.of() : Phrase.in(documented, source, path));
      }
    }
    return List.copyOf(phrases);
  }

  private static long size(List<Phrase> phrases) {
    return phrases.stream()
        .mapToLong(
            one ->
                one.text().length() + one.topic().length() + one.type().length() + PHRASE_OVERHEAD)
        .sum();
  }

  /** Waits until a language is read, or the time is up. Returns whether it is read. */
  public boolean await(Language language, long millis) {
    Shelf shelf = shelves.get(family(language));
    try {
      return shelf == null || shelf.filled.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  @Override
  public List<Phrase> on(Language language, String topic) {
    Shelf shelf = shelves.get(family(language));
    return shelf == null
        ? List.of()
        : shelf.files.values().stream()
            .flatMap(List::stream)
            .filter(one -> one.topic().equals(topic))
            .toList();
  }
}
