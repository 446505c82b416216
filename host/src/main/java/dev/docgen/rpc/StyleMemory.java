package dev.docgen.rpc;

import dev.docgen.style.Style;
import dev.docgen.style.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which style each buffer uses, so that a request need not carry the whole text. The shim
 * gives a buffer a new revision when that may have changed.
 */
final class StyleMemory {
  private static final int BUFFERS = 64;

  private final Map<String, String> keys = new HashMap<>();

  @Nullable Style detect(String revision, Styles styles, Supplier<String> wholeText) {
    if (keys.size() > BUFFERS) {
      keys.clear();
    }
    String key =
        keys.computeIfAbsent(
            revision,
            unused -> {
              Style style = styles.detect(wholeText.get());
              return style == null ? "" : style.key();
            });
    return key.isEmpty() ? null : styles.named(key);
  }
}
