package dev.docgen.language.headers;

import dev.docgen.language.Exceptions;
import dev.docgen.language.Kind;
import dev.docgen.language.Language;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A declaration, an anonymous function or a block, with what was found directly inside it. */
final class Enclosure {
  static final String FILE = "file";
  static final String CODE = "code";
  static final String TRY = "try";
  static final String ANONYMOUS = "anonymous";

  /** Guards further out than this are not searched for a handler. */
  private static final int MOST_GUARDS = 20;

  final List<Enclosure> members = new ArrayList<>();
  final Set<String> raises = new LinkedHashSet<>();
  final Set<String> facts = new HashSet<>();

  /** What each handler of a {@code try} catches. With none, it catches everything. */
  final List<String> handlers = new ArrayList<>();

  /** The start of the last statement directly inside it. */
  String lastStatement = "";

  private final @Nullable Enclosure parent;
  private final @Nullable Enclosure function;
  private final @Nullable Header header;
  private final String opens;
  private final boolean local;
  private final int start;
  private int end;

  /** {@code opens} is the place that its inside is; {@code local} leaves it out of ranges. */
  Enclosure(
      @Nullable Enclosure parent, @Nullable Header header, String opens, int start, boolean local) {
    boolean callable = opens.equals(ANONYMOUS) || (header != null && header.kind() == Kind.FUNC);
    this.parent = parent;
    this.function = callable ? this : parent == null ? null : parent.function;
    this.header = header;
    this.opens = opens;
    this.local = local;
    this.start = start;
    this.end = start;
  }

  @Nullable Enclosure parent() {
    return parent;
  }

  /** Returns the innermost function that this is, or is in. */
  @Nullable Enclosure function() {
    return function;
  }

  @Nullable Header header() {
    return header;
  }

  /** Returns the place that its inside is, as a shape's {@code in} names it. */
  String place() {
    return opens.equals(TRY) || opens.equals(ANONYMOUS) ? CODE : opens;
  }

  boolean isLocal() {
    return local;
  }

  Span span() {
    return new Span(start, end);
  }

  void end(int offset) {
    end = Math.max(start, offset);
  }

  /** Notes an exception that is thrown here, unless it is caught within the function. */
  void raise(String type, Language language) {
    Enclosure at = this;
    for (int i = 0; i < MOST_GUARDS && at != null && !at.equals(function); i++, at = at.parent) {
      if (at.opens.equals(TRY) && at.catches(Exceptions.simpleName(type), language)) {
        return;
      }
    }
    if (function != null) {
      function.raises.add(type);
    }
  }

  private boolean catches(String type, Language language) {
    for (String handler : handlers) {
      List<String> words = List.of(handler.strip().split("[^\\w*]+", -1));
      if (words.size() == 1
          || words.contains(type)
          || words.stream().anyMatch(word -> language.types().catchAll().contains(word))) {
        return true;
      }
    }
    return handlers.isEmpty();
  }
}
