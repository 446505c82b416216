package dev.docgen.data;

import dev.docgen.platform.Resources;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The files of the {@code data} folder, and the classes that they name. */
public final class Bundle {
  private static final String ROOT = "docgen/";
  private static final Map<String, Table> TABLES = new ConcurrentHashMap<>();

  private Bundle() {}

  public static @Nullable String text(String path) {
    return Resources.text(ROOT + path);
  }

  /** Returns a JSON file, read once, or the empty table if there is none. */
  public static Table table(String path) {
    Table table = TABLES.get(path);
    if (table == null) {
      String text = text(path);
      if (text == null) {
        return Table.EMPTY;
      }
      table = Json.read(text, path);
      TABLES.put(path, table);
    }
    return table;
  }

  /** Returns the sorted names in a folder. */
  public static List<String> list(String folder) {
    return Resources.list(ROOT + folder + "/");
  }

  /**
   * Creates the class that {@code name} stands for ({@code print-params} for {@code PrintParams})
   * in a package, so that adding one needs no registry. Returns null if there is none.
   */
  public static <T> @Nullable T create(Class<T> type, String packageName, String name) {
    return create(type, packageName + "." + className(name));
  }

  /** Creates the class of a full name, or returns null if there is none. */
  public static <T> @Nullable T create(Class<T> type, String name) {
    try {
      Class<?> found = Class.forName(name);
      return type.isAssignableFrom(found) ? type.cast(found.getConstructor().newInstance()) : null;
    } catch (ClassNotFoundException | NoSuchMethodException e) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String className(String name) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isLetterOrDigit(c)) {
        boolean startsWord = i == 0 || !Character.isLetterOrDigit(name.charAt(i - 1));
        out.append(startsWord ? Character.toUpperCase(c) : c);
      }
    }
    return out.toString();
  }
}
