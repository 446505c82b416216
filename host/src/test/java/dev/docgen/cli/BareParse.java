package dev.docgen.cli;

import dev.docgen.document.Editor;
import dev.docgen.document.Filetypes;
import dev.docgen.document.Readers;
import dev.docgen.language.Language;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The floor under {@code docgen check}: it finds, reads and parses the same files on the same
 * threads, and does nothing else. A benchmark gives it the paths, and the launcher's JVM flags.
 */
public final class BareParse {
  private BareParse() {}

  public static void main(String[] paths) throws IOException {
    Invocation shell = Invocation.system();
    Options options = new Options();
    options.paths = List.of(paths);
    Editor editor = new NeovimParsers(shell);
    AtomicLong lines = new AtomicLong();
    try (Workers<Long> workers = new Workers<>(lines::addAndGet)) {
      Inputs.each(
          options,
          shell,
          input ->
              workers.submit(() -> input instanceof Input.Code code ? parse(code, editor) : 0L));
      workers.finish();
    }
    System.out.println(lines + " lines");
  }

  /** Returns the number of lines, which is 0 for a file that has no grammar of its own. */
  private static long parse(Input.Code code, Editor editor) {
    Language language = Filetypes.language(code.filetype(), code.settings());
    if (language.isContainer() || !language.parsing().headers().isEmpty()) {
      return 0;
    }
    try (Trees trees = new Trees()) {
      Source source = SourceFile.read(code.path()).source();
      trees.parse(Readers.grammar(language, editor), source, "");
      return source.rows() - 1L;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
