package dev.docgen.cli;

import dev.docgen.text.Refusal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Replaces a file in one step, so that no reader and no crash ever sees half of it. */
final class Replacement {
  private static final ReadWriteLock RUNNING = new ReentrantReadWriteLock();

  static {
    // CTRL-C waits for the writes in progress, which leaves no temporary file behind.
    Runtime.getRuntime().addShutdownHook(new Thread(RUNNING.writeLock()::lock));
  }

  private Replacement() {}

  /** Replaces the file, or the one that it links to, if that still holds {@code before}. */
  static void write(Path file, byte[] before, byte[] after) {
    RUNNING.readLock().lock();
    try {
      replace(file.toRealPath(), before, after);
    } catch (IOException e) {
      throw new Refusal("cannot be replaced: " + Causes.of(e), e);
    } finally {
      RUNNING.readLock().unlock();
    }
  }

  private static void replace(Path file, byte[] before, byte[] after) throws IOException {
    if (!Files.isWritable(file)) {
      throw new Refusal("read-only; make it writable, or leave it out with --exclude");
    }
    Path partial = Files.createTempFile(file.getParent(), ".docgen", ".tmp");
    try {
      try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        ByteBuffer rest = ByteBuffer.wrap(after);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
        channel.force(false);
      }
      copyAccess(file, partial);
      if (!Arrays.equals(Files.readAllBytes(file), before)) {
        throw new Refusal("changed while docgen was working; try again");
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    if (!from.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return;
    }
    // The mode comes last, since a change of owner clears its set-user-ID bit.
    for (String attribute : List.of("unix:gid", "unix:uid", "unix:mode")) {
      try {
        Files.setAttribute(to, attribute, Files.getAttribute(from, attribute));
      } catch (FileSystemException ignored) {
        // Only root may give a file away, and some file systems have no modes.
      }
    }
  }
}
