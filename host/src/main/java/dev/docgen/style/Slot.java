package dev.docgen.style;

import dev.docgen.data.Records;
import dev.docgen.data.Table;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a processor, which fills one slot.
 *
 * @param format one line, a list of them, or the table that stands for a Lua function
 * @param each the list for whose every item it runs
 * @param once whether it runs one time for them all
 * @param when fields that must be set, or with {@code !} must not be
 * @param heading lines before its own
 * @param footer lines after them
 * @param gap what follows the slot: a blank line, none, or a line of text
 * @param itemGap the same between items
 * @param includeTypes whether types are written, if not as the style says
 * @param own whether the user wrote it
 */
public record Slot(
    @Nullable Object format,
    String each,
    boolean once,
    List<String> when,
    List<String> heading,
    List<String> footer,
    @Nullable Object gap,
    @Nullable Object itemGap,
    @Nullable Boolean includeTypes,
    boolean own) {

  public static final Slot EMPTY = Records.read(Slot.class, Table.EMPTY, "");

  /** Returns the format's lines; a function has none. */
  public List<String> lines() {
    return format instanceof Map
        ? List.of()
        : Table.asList(format).stream().map(String::valueOf).toList();
  }

  /** Returns a slot that writes nothing but these lines. */
  public static Slot of(
      List<String> format, String each, @Nullable Boolean includeTypes, boolean own) {
    return new Slot(
        format, each, false, List.of(), List.of(), List.of(), null, null, includeTypes, own);
  }

  Slot with(Object newFormat) {
    return new Slot(newFormat, each, once, when, heading, footer, gap, itemGap, includeTypes, own);
  }
}
