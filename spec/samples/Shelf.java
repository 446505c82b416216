import java.io.IOException;
import java.util.List;
import java.util.Map;

public class Shelf<T> {
  public static final int LIMIT = 10;

  public Shelf(int size) {}

  @Deprecated
  public <K> Map<K, List<T>> group(List<? extends T> items, String... keys) throws IOException {
    if (items.isEmpty()) {
      throw new IllegalArgumentException("empty");
    }
    return Map.of();
  }

  public interface Sink<V> {
    void accept(V value);
  }

  public enum Level {
    LOW,
    HIGH
  }

  public record Point(int x, int y) {}
}
