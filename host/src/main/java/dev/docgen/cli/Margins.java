package dev.docgen.cli;

import dev.docgen.data.Table;
import dev.docgen.text.Refusal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.ec4j.core.EditorConfigLoader;
import org.ec4j.core.PropertyTypeRegistry;
import org.ec4j.core.Resource;
import org.ec4j.core.ResourcePropertiesService;
import org.ec4j.core.model.EditorConfig;
import org.ec4j.core.model.Property;
import org.ec4j.core.model.Version;
import org.ec4j.core.parser.ErrorHandler;
import org.jspecify.annotations.Nullable;

/** Reads from {@code .editorconfig} what Neovim makes its 'textwidth' and 'tabstop'. */
final class Margins {
  private final Map<Path, EditorConfig> known = new HashMap<>();
  private final ResourcePropertiesService service =
      ResourcePropertiesService.builder()
          .cache(this::parsed)
          .loader(
              EditorConfigLoader.of(
                  Version.CURRENT, PropertyTypeRegistry.default_(), ErrorHandler.IGNORING))
          .build();

  /** Returns the arguments {@code width} and {@code tabstop}, as far as they are set. */
  synchronized Table of(Path file) {
    Map<String, Property> properties;
    try {
      properties =
          service
              .queryProperties(Resource.Resources.ofPath(file, StandardCharsets.UTF_8))
              .getProperties();
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          "an .editorconfig above it is unreadable or has a malformed [section]; mend that file",
          e);
    }
    Table arguments = with(Table.EMPTY, "width", properties.get("max_line_length"));
    return with(arguments, "tabstop", properties.get("tab_width"));
  }

  /** Left to read the file itself, the library trips over a byte-order mark and over Latin-1. */
  private EditorConfig parsed(Resource resource, EditorConfigLoader loader) throws IOException {
    Path file = Path.of(resource.getPath().toString());
    EditorConfig config = known.get(file);
    if (config == null) {
      config =
          loader.load(
              Resource.Resources.ofString(".editorconfig", SourceFile.read(file).source().text()));
      known.put(file, config);
    }
    return config;
  }

  /** A value that is no number, such as {@code off}, leaves the default. */
  private static Table with(Table arguments, String key, @Nullable Property property) {
    String value = property == null ? "" : String.valueOf(property.getSourceValue());
    return value.matches("[1-9]\\d{0,5}") ? arguments.with(key, Integer.valueOf(value)) : arguments;
  }
}
