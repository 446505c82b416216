package dev.docgen.rpc;

import dev.docgen.document.Editor;
import dev.docgen.document.Readers;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.platform.Natives;
import dev.docgen.text.Refusal;

/**
 * Loads a grammar and compiles its query on the second core, while the host starts on the first.
 */
final class Preload implements Runnable {
  private final String filetype;

  private Preload(String filetype) {
    this.filetype = filetype;
  }

  static void start(String filetype) {
    Thread thread = new Thread(new Preload(filetype), "preload");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void run() {
    try {
      Natives.load("tree-sitter");
      Language language = Languages.forFiletype(filetype);
      if (language != null && language.descriptor().has("grammar")) {
        Readers.query(language, Readers.grammar(language, Editor.NONE), Editor.NONE);
      }
    } catch (Refusal | LinkageError e) {
      // The request meets the same fault, and reports it to the user.
      Faults.log("preloading", e);
    }
  }
}
