package dev.docgen.files;

import java.nio.file.Path;

/** Tells which entries of a folder belong to the project. */
public interface Selection {
  boolean omits(Path entry, boolean isFolder);

  /** Returns the selection inside a folder that this one has not omitted. */
  Selection entering(Path folder);
}
