package dev.docgen.cli;

import dev.docgen.platform.Git;
import dev.docgen.platform.Program;
import dev.docgen.text.Refusal;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The commit that {@code --since} compares one repository with. It reads only git's objects and
 * index, since comparing the work tree would run the filters that a repository names.
 */
final class MergeBase {
  private static final int PATIENCE_SECONDS = 120;

  private final Invocation shell;
  private final Path top;
  private final Map<String, String> blobs = new HashMap<>();
  private final Set<Path> submodules = new HashSet<>();

  MergeBase(Path top, String ref, Invocation shell) {
    this.shell = shell;
    this.top = top;
    Program.Output commit =
        git("rev-parse", "--verify", "--quiet", "--end-of-options", ref + "^{commit}");
    if (commit.code() != 0) {
      throw new Refusal(
          "--since: git knows no commit \"" + ref + "\"; fetch it, or check its spelling");
    }
    Program.Output base = git("merge-base", commit.text().strip(), "HEAD");
    if (base.code() != 0) {
      throw new Refusal(
          "--since: \""
              + ref
              + "\" and HEAD share no commit here; in a shallow clone, fetch more history");
    }
    for (String entry : words("ls-tree", "-r", "-z", base.text().strip())) {
      String[] facts = entry.split("[ \t]", 4);
      if (facts[1].equals("commit")) {
        submodules.add(top.resolve(facts[3]));
      } else {
        blobs.put(facts[3], facts[2]);
      }
    }
    List<String> moves =
        words(
            "diff-index",
            "--cached",
            "-M",
            "--diff-filter=R",
            "--name-status",
            "-z",
            base.text().strip());
    for (int i = 0; i + 2 < moves.size(); i += 3) {
      blobs.put(moves.get(i + 2), blobs.getOrDefault(moves.get(i + 1), ""));
    }
  }

  boolean holds(Path file) {
    return file.startsWith(top);
  }

  /** Whether a file is as it was. What lies in a submodule has a history of its own. */
  boolean isUnchanged(Path file, byte[] bytes) {
    String blob = blob(file);
    return blob.isEmpty()
        ? submodules.stream().anyMatch(file::startsWith)
        : blob.equals(hash(bytes, blob.length()));
  }

  /** Returns the file as it was, or null if it is new. */
  @Nullable SourceFile earlier(Path file) {
    if (blob(file).isEmpty()) {
      return null;
    }
    Program.Output content = git("cat-file", "blob", blob(file));
    if (content.code() != 0) {
      throw new Refusal("git lacks its earlier version; in a partial clone, fetch that");
    }
    return new SourceFile(content.bytes());
  }

  private String blob(Path file) {
    return blobs.getOrDefault(top.relativize(file).toString().replace(File.separatorChar, '/'), "");
  }

  private static String hash(byte[] bytes, int digits) {
    try {
      MessageDigest digest = MessageDigest.getInstance(digits == 40 ? "SHA-1" : "SHA-256");
      digest.update(("blob " + bytes.length + "\0").getBytes(StandardCharsets.US_ASCII));
      return HexFormat.of().formatHex(digest.digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private List<String> words(String... arguments) {
    Program.Output output = git(arguments);
    if (output.code() != 0) {
      throw new Refusal(
          "--since: git " + arguments[0] + " failed; see whether git status runs here");
    }
    return Arrays.stream(output.text().split("\0", -1)).filter(word -> !word.isEmpty()).toList();
  }

  private Program.Output git(String... arguments) {
    Program.Output output = Git.run(shell.environment(), top, PATIENCE_SECONDS, arguments);
    if (output == null) {
      throw new Refusal("--since needs git; put it on PATH");
    }
    return output;
  }

  /** Returns one for each repository that the command line's paths lie in. */
  static List<MergeBase> of(Options options, Invocation shell) {
    Map<Path, MergeBase> bases = new LinkedHashMap<>();
    for (Path path : options.since.isEmpty() ? List.<Path>of() : Inputs.places(options, shell)) {
      Path top = Git.top(path);
      if (top == null) {
        throw new Refusal("--since: " + shell.nameOf(path) + " is in no git repository");
      }
      bases.computeIfAbsent(top, key -> new MergeBase(top, options.since, shell));
    }
    return bases.values().stream()
        .sorted(Comparator.comparingInt(base -> -base.top.getNameCount()))
        .toList();
  }
}
