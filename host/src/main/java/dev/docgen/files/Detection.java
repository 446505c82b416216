package dev.docgen.files;

import dev.docgen.config.Settings;
import dev.docgen.document.Filetypes;
import dev.docgen.language.Descriptor;
import dev.docgen.language.Language;
import dev.docgen.language.Languages;
import dev.docgen.text.Encoding;
import dev.docgen.text.Refusal;
import dev.docgen.text.Regex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a file's filetype, as Neovim would: by its extension and its text, or its interpreter. */
public final class Detection {
  private static final int FIRST_BYTES = 32 * 1024;
  private static final Pattern SHEBANG =
      Pattern.compile(
          "#![ \\t]*+(?:\\S*/)?(?:env[ \\t]++(?:(?:-\\S*+|\\w++=\\S*+)[ \\t]++)*+(?:\\S*/)?)?(\\S++)");

  private Detection() {}

  /** Returns the filetype, or the empty string. */
  public static String filetype(Path file, Settings settings) {
    String name = file.getFileName().toString();
    int dot = name.lastIndexOf('.');
    String extension = name.substring(dot + 1);
    if (settings.options().table("filetypes").has(extension)) {
      return extension;
    }
    if (dot > 0) {
      return byExtension(file, extension);
    }
    Matcher line = SHEBANG.matcher(head(file));
    String program = line.lookingAt() ? line.group(1) : "";
    return listing(
        Descriptor.Recognition::interpreters, program, program.replaceFirst("[\\d.-]+$", ""));
  }

  /** A language that shares an extension, as Objective-C does with MATLAB, must show itself. */
  private static String byExtension(Path file, String extension) {
    boolean foreign = false;
    for (Language language : Languages.all()) {
      Regex sign = language.recognition().sharedExtensions().get(extension);
      if (sign != null && sign.finds(head(file))) {
        return language.recognition().filetypes().get(0);
      }
      foreign |= sign != null && language.recognition().extensions().contains(extension);
    }
    return foreign
        ? ""
        : listing(
            Descriptor.Recognition::extensions, extension, extension.toLowerCase(Locale.ROOT));
  }

  /** Returns the filetype that the user means by a language's key, filetype or extension. */
  public static String named(String name, Settings settings) {
    String lower = name.toLowerCase(Locale.ROOT);
    String filetype =
        Filetypes.language(lower, settings) != null
            ? lower
            : listing(Descriptor.Recognition::extensions, name, lower);
    if (filetype.isEmpty()) {
      throw new Refusal(
          "unknown language \""
              + name
              + "\"; use one of "
              + Languages.all().stream().map(Language::key).collect(Collectors.joining(", ")));
    }
    return filetype;
  }

  private static String listing(
      Function<Descriptor.Recognition, List<String>> option, String value, String otherwise) {
    Language language = Languages.listing(option, value);
    language = language != null ? language : Languages.listing(option, otherwise);
    if (language == null) {
      return "";
    }
    return language.recognition().filetypes().contains(value)
        ? value
        : language.recognition().filetypes().get(0);
  }

  private static String head(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(FIRST_BYTES);
      return Encoding.of(head).decode(head);
    } catch (IOException e) {
      // Nothing suggests that it is source code.
      return "";
    }
  }
}
