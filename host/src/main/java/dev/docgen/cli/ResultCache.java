package dev.docgen.cli;

import dev.docgen.check.Baseline;
import dev.docgen.check.RuleBook;
import dev.docgen.data.Json;
import dev.docgen.data.Table;
import dev.docgen.platform.ProjectFiles;
import dev.docgen.platform.UserCache;
import dev.docgen.text.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The findings of earlier checks, by all that they depend on. Each is a file of its own that is
 * moved into place whole and carries a checksum, so parallel runs and damage cost only time.
 */
final class ResultCache {
  private static final int MOST_ENTRIES = 20_000;
  private static final int LARGEST_ENTRY_BYTES = 64 * 1024;
  private static final int CHECKSUM_LENGTH = 8;

  private final Path folder;
  private final String build;
  private final AtomicBoolean grown = new AtomicBoolean();

  private ResultCache(Path folder, String build) {
    this.folder = folder;
    this.build = build;
  }

  /**
   * Returns null where there is no cache folder, or no jar that would tell one docgen from the
   * next.
   */
  static @Nullable ResultCache open() {
    Path cache = UserCache.folder();
    String jar = System.getProperty("java.class.path", "");
    return cache == null || !jar.endsWith(".jar") || jar.contains(File.pathSeparator)
        ? null
        : new ResultCache(
            cache.resolve("findings"),
            jar + " " + ProjectFiles.stamp(Path.of(jar)) + " " + Runtime.version());
  }

  /** Returns the name of the entry for a text under some options. */
  String key(byte[] text, String options) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update((build + "\0" + options + "\0").getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(digest.digest(text));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns null if there is no such entry, or a damaged one. */
  FileResult.@Nullable Checked find(String key, Input.Code code) {
    try {
      String text = ProjectFiles.read(folder.resolve(key).toString(), LARGEST_ENTRY_BYTES);
      String body = text.substring(Math.min(CHECKSUM_LENGTH, text.length()));
      return text.equals(checksum(key, body) + body) ? decoded(Json.read(body, key), code) : null;
    } catch (Refusal e) {
      return null;
    }
  }

  private static FileResult.Checked decoded(Table entry, Input.Code code) {
    List<FileResult.Located> findings = new ArrayList<>();
    for (Object row : entry.list("findings")) {
      List<String> texts = Table.asList(row).stream().map(String::valueOf).toList();
      int[] place = texts.stream().skip(5).mapToInt(Integer::parseInt).toArray();
      findings.add(
          new FileResult.Located(
              Objects.requireNonNull(RuleBook.named(texts.get(0))),
              new Baseline.Accepted(texts.get(1), texts.get(0), texts.get(2)),
              texts.get(3),
              texts.get(4),
              place[0],
              place[1],
              place[2],
              place[3]));
    }
    int[] counts = entry.strings("counts").stream().mapToInt(Integer::parseInt).toArray();
    return new FileResult.Checked(
        code.name(),
        code.path(),
        findings,
        new FileResult.Counts(counts[0], counts[1], counts[2], counts[3]));
  }

  void store(String key, FileResult.Checked result) {
    FileResult.Counts counts = result.counts();
    String body =
        "{\"counts\":"
            + List.of(counts.wanted(), counts.documented(), counts.accepted(), counts.unparsed())
            + ",\"findings\":"
            + result.findings().stream().map(ResultCache::encoded).toList()
            + "}";
    byte[] bytes = (checksum(key, body) + body).getBytes(StandardCharsets.UTF_8);
    if (bytes.length > LARGEST_ENTRY_BYTES) {
      return;
    }
    try {
      Path partial =
          Files.createDirectories(folder)
              .resolve(
                  key + "." + ProcessHandle.current().pid() + "." + Thread.currentThread().getId());
      Files.move(Files.write(partial, bytes), folder.resolve(key), StandardCopyOption.ATOMIC_MOVE);
      grown.set(true);
    } catch (IOException ignored) {
      // A cache that cannot be written only makes the next run slower.
    }
  }

  private static List<Object> encoded(FileResult.Located one) {
    return List.of(
        Json.quote(one.rule().key()),
        Json.quote(one.identity().declaration()),
        Json.quote(one.identity().about()),
        Json.quote(one.severity()),
        Json.quote(one.message()),
        one.line(),
        one.column(),
        one.endLine(),
        one.endColumn());
  }

  private static String checksum(String key, String body) {
    CRC32 sum = new CRC32();
    sum.update((key + body).getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  /** Drops the older half of a cache that has grown past its bound. */
  void trim() {
    File[] entries = grown.get() ? folder.toFile().listFiles() : null;
    if (entries != null && entries.length > MOST_ENTRIES) {
      Arrays.stream(entries)
          .map(file -> Map.entry(file, file.lastModified()))
          .sorted(Map.Entry.comparingByValue())
          .limit(entries.length - MOST_ENTRIES / 2)
          .forEach(entry -> entry.getKey().delete());
    }
  }
}
