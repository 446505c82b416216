package dev.docgen.check;

import dev.docgen.comment.Roles;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the constructor that a class without one takes from a base in the same file. */
public final class InheritedConstructor {
  private static final Pattern SOLE_BASE =
      Pattern.compile("\\s*+(?:\\((\\w++)\\):|extends (\\w++))\\s*+(?:#.*+\\s*+)?");
  private static final int DEEPEST = 8;

  private InheritedConstructor() {}

  /** Returns null if the class has its own, or if anything else may take arguments on the way. */
  public static @Nullable Declaration of(Declaration type, Surroundings file) {
    Declaration at = type;
    for (int depth = 0; depth < DEEPEST && !file.lead(at).contains("@"); depth++) {
      List<Declaration> callees = callees(at, file);
      if (!callees.isEmpty()) {
        Declaration only = callees.get(0);
        boolean closed =
            callees.size() == 1
                && only.is(Flag.CONSTRUCTOR)
                && !only.is(Flag.OPEN)
                && !file.lead(only).contains("@")
                && only.list(Roles.PARAMETERS).stream().noneMatch(item -> item.is(Flag.VARIADIC));
        return depth > 0 && closed ? only : null;
      }
      Matcher base = SOLE_BASE.matcher(file.header(at));
      List<Declaration> bases =
          base.matches() ? file.declared(base.group(base.start(1) < 0 ? 2 : 1)) : List.of();
      if (bases.size() != 1 || bases.get(0).kind() != Kind.CLASS) {
        return null;
      }
      at = bases.get(0);
    }
    return null;
  }

  private static List<Declaration> callees(Declaration type, Surroundings file) {
    return file.part().outline().all().stream()
        .filter(one -> one.is(Flag.CONSTRUCTOR) || one.is(Flag.CALL_HOOK))
        .filter(one -> type.span().contains(one.span()))
        .toList();
  }
}
