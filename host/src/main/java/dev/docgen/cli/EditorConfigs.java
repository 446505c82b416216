package dev.docgen.cli;

import com.google.re2j.Pattern;
import dev.docgen.data.Table;
import dev.docgen.platform.ProjectFiles;
import dev.docgen.text.Refusal;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads from {@code .editorconfig} files what Neovim makes its 'textwidth' and 'tabstop'. */
final class EditorConfigs {
  private static final Set<String> KEYS = Set.of("max_line_length", "tab_width", "indent_size");

  private record Setting(Pattern paths, String key, String value) {}

  /** The settings for the files below a folder, the weakest first. */
  private record Layer(Path folder, List<Setting> settings) {}

  private final Map<Path, List<Layer>> known = new HashMap<>();

  /** Returns the arguments {@code width} and {@code tabstop}, as far as they are set. */
  synchronized Table of(Path file) {
    Map<String, String> values = new HashMap<>();
    for (Layer layer : layers(file.getParent())) {
      String path = layer.folder.relativize(file).toString().replace(File.separatorChar, '/');
      for (Setting setting : layer.settings) {
        if (setting.paths.matches(path)) {
          values.put(setting.key, setting.value);
        }
      }
    }
    Table arguments = with(Table.EMPTY, "width", values.get("max_line_length"));
    arguments = with(arguments, "tabstop", values.get("indent_size"));
    return with(arguments, "tabstop", values.get("tab_width"));
  }

  private List<Layer> layers(@Nullable Path folder) {
    List<Layer> layers = folder == null ? List.of() : known.get(folder);
    if (layers == null) {
      Path here = Objects.requireNonNull(folder);
      Path file = here.resolve(".editorconfig");
      List<Setting> settings = new ArrayList<>();
      boolean root = Files.exists(file) && read(file, settings);
      layers = new ArrayList<>(root ? List.of() : layers(here.getParent()));
      layers.add(new Layer(here, settings));
      known.put(here, layers);
    }
    return layers;
  }

  /** Adds a file's settings, and returns whether it says that none above it count. */
  private static boolean read(Path file, List<Setting> settings) {
    boolean root = false;
    String section = null;
    Pattern paths = null;
    for (String line : ProjectFiles.read(file.toString()).lines().map(String::strip).toList()) {
      String[] pair = line.toLowerCase(Locale.ROOT).split("=", 2);
      String key = pair[0].strip();
      String value = pair.length < 2 ? "" : pair[1].split("[#;]", -1)[0].strip();
      if (line.startsWith("[") && line.contains("]")) {
        section = line.substring(1, line.lastIndexOf(']'));
        paths = null;
      } else if (section == null) {
        root |= key.equals("root") && value.equals("true");
      } else if (KEYS.contains(key)) {
        try {
          paths = paths != null ? paths : SectionGlob.compile(section);
          Pattern own = paths;
          settings.removeIf(earlier -> earlier.paths.equals(own) && earlier.key.equals(key));
          settings.add(new Setting(paths, key, value));
        } catch (Refusal e) {
          throw new Refusal(file + ": " + e.getMessage() + "; mend that file", e);
        }
      }
    }
    return root;
  }

  /** A value that is no number, such as {@code off}, leaves the default. */
  private static Table with(Table arguments, String key, @Nullable String value) {
    return value != null && value.matches("[1-9]\\d{0,5}")
        ? arguments.with(key, Integer.valueOf(value))
        : arguments;
  }
}
