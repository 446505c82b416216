package dev.docgen.upkeep;

import dev.docgen.action.Action;
import dev.docgen.action.Outcome;
import dev.docgen.action.Request;
import dev.docgen.check.Finding;
import dev.docgen.comment.Entry;
import dev.docgen.comment.Roles;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Item;
import dev.docgen.language.Kind;
import dev.docgen.text.Edit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Mutates every correctly documented function of one source, and sees what check and update do. */
final class Experiment {
  /** One mutated function; {@code line} counts from 1. */
  record Trial(int line, boolean found, boolean mended) {
    boolean passed() {
      return found && mended;
    }
  }

  /** What the comment of the declaration at {@code index} must say in the end. */
  private record Goal(int index, int line, List<String> names, Map<String, String> descriptions) {}

  private static final Pattern INHERITS = Pattern.compile("(?i)inherit_?doc|copydoc|@override");

  private final Function<String, Document> open;
  private final Mutation mutation;
  private final Random random;

  Experiment(Function<String, Document> open, Mutation mutation, Random random) {
    this.open = open;
    this.mutation = mutation;
    this.random = random;
  }

  List<Trial> run(Document original) {
    Part part = original.partAt(0);
    List<Edit> edits = new ArrayList<>();
    List<Goal> goals = new ArrayList<>();
    for (int i = 0; i < part.outline().all().size(); i++) {
      plan(part, i, edits, goals);
    }
    if (goals.isEmpty()) {
      return List.of();
    }
    Document mutant = open.apply(Edit.apply(original.source(), edits).value());
    List<Declaration> mutated = mutant.partAt(0).outline().all();
    if (mutated.size() != part.outline().all().size()) {
      return List.of();
    }
    List<Finding> findings = run("check", mutant).findings();
    Part updated =
        open.apply(Edit.apply(mutant.source(), run("update", mutant).edits()).value()).partAt(0);
    List<Trial> trials = new ArrayList<>();
    for (Goal goal : goals) {
      Declaration function = mutated.get(goal.index);
      // The mutation knows no grammar, and so may not have done what it meant to.
      if (parameters(function).equals(goal.names)) {
        boolean found =
            findings.stream()
                .anyMatch(
                    finding ->
                        finding.rule().key().equals(mutation.rule)
                            && function.extent().contains(finding.span()));
        trials.add(new Trial(goal.line, found, reaches(updated, goal)));
      }
    }
    return trials;
  }

  private Outcome run(String action, Document document) {
    Table arguments = Table.EMPTY.with("prune", mutation == Mutation.REMOVE);
    return Action.named(action).run(new Request(document, 0, document.source().span(), arguments));
  }

  private void plan(Part part, int index, List<Edit> edits, List<Goal> goals) {
    Declaration function = part.outline().all().get(index);
    List<String> names = parameters(function);
    Part.Documented documented = names.isEmpty() ? null : part.read(function, "");
    if (documented == null || function.kind() != Kind.FUNC || isExempt(documented)) {
      return;
    }
    Map<String, String> descriptions = descriptions(documented);
    ParameterList list = ParameterList.of(part.outline().source().text(), function);
    if (list == null || !List.copyOf(descriptions.keySet()).equals(names)) {
      return;
    }
    int at = random.nextInt(names.size());
    String old = names.get(at);
    if (function.list(Roles.PARAMETERS).get(at).is(Flag.VARIADIC)) {
      return;
    }
    List<Edit> own = mutation.apply(list, at, names);
    if (mutation == Mutation.RENAME) {
      descriptions.put(Mutation.NEW_NAME, descriptions.get(old));
    }
    descriptions.keySet().retainAll(names);
    if (!own.isEmpty()
        && (edits.isEmpty()
            || edits.get(edits.size() - 1).span().end() < own.get(0).span().start())) {
      edits.addAll(own);
      goals.add(
          new Goal(
              index,
              part.outline().source().row(own.get(0).span().start()) + 1,
              names,
              descriptions));
    }
  }

  /** Whether the comment would still be right after the mutation. */
  private boolean isExempt(Part.Documented documented) {
    List<Entry> entries = documented.comment().entries(Roles.PARAMETERS);
    boolean unordered = entries.stream().anyMatch(entry -> entry.nameTexts().size() > 1);
    boolean inherited =
        documented.declaration().is(Flag.OVERRIDE)
            || INHERITS.matcher(documented.comment().write().value()).find();
    boolean typesOnly =
        documented.style().checking().tagsRefineTypes()
            && entries.stream().allMatch(entry -> entry.descriptionText().isEmpty());
    return mutation == Mutation.ADD
        ? inherited || typesOnly || unordered
        : mutation == Mutation.REORDER && unordered;
  }

  /** Whether the comment lists just the new parameters, in order, each with the text it had. */
  private static boolean reaches(Part part, Goal goal) {
    Part.Documented documented = part.read(part.outline().all().get(goal.index), "");
    Map<String, String> descriptions = documented == null ? Map.of() : descriptions(documented);
    return List.copyOf(descriptions.keySet()).equals(goal.names)
        && goal.descriptions.entrySet().stream()
            .allMatch(old -> keepsText(old.getValue(), descriptions.get(old.getKey())));
  }

  /** A rename also reaches the references in a text. */
  private static boolean keepsText(String before, String after) {
    String[] parts = after.split(Mutation.NEW_NAME, -1);
    return before.matches(Stream.of(parts).map(Pattern::quote).collect(Collectors.joining("\\w+")));
  }

  private static List<String> parameters(Declaration function) {
    return new ArrayList<>(function.list(Roles.PARAMETERS).stream().map(Item::name).toList());
  }

  private static Map<String, String> descriptions(Part.Documented documented) {
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (Mention mention :
        Mention.in(documented.comment().entries(Roles.PARAMETERS), documented.style())) {
      descriptions.put(mention.name(), mention.entry().descriptionText());
    }
    return descriptions;
  }
}
