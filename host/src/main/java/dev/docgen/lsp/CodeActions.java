package dev.docgen.lsp;

import dev.docgen.action.Convert;
import dev.docgen.action.Generate;
import dev.docgen.action.Request;
import dev.docgen.action.Update;
import dev.docgen.check.Finding;
import dev.docgen.check.IgnoreMark;
import dev.docgen.check.Inspector;
import dev.docgen.check.RuleBook;
import dev.docgen.data.Table;
import dev.docgen.document.Document;
import dev.docgen.document.History;
import dev.docgen.document.Lineage;
import dev.docgen.document.Part;
import dev.docgen.language.Declaration;
import dev.docgen.language.Flag;
import dev.docgen.language.Kind;
import dev.docgen.style.Style;
import dev.docgen.syntax.Trees;
import dev.docgen.text.Edit;
import dev.docgen.text.Source;
import dev.docgen.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What can be done at a place: quick fixes first, then what changes a whole comment. */
final class CodeActions {
  static final String FIX_ALL = "source.fixAll.docgen";
  private static final String QUICK_FIX = "quickfix";
  private static final String REWRITE = "refactor.rewrite";
  static final List<String> KINDS = List.of(QUICK_FIX, REWRITE, FIX_ALL);

  private final OpenFile file;
  private final Trees trees;
  private final List<String> only;

  /** Whether the editor asks for an action's edit once it is chosen. */
  private final boolean resolves;

  private final List<Map<String, Object>> actions = new ArrayList<>();

  CodeActions(OpenFile file, Trees trees, List<String> only, boolean resolves) {
    this.file = file;
    this.trees = trees;
    this.only = only;
    this.resolves = resolves;
  }

  List<Map<String, Object>> at(Span range) {
    Source source = file.source();
    Span lines = source.lineAt(range.start()).hull(source.lineAt(range.end()));
    Part part = file.partAround(lines, trees);
    Review review = file.review();
    List<Finding> shown =
        review == null || !review.source().equals(source)
            ? List.of()
            : Diagnostics.shown(file, review);
    List<Declaration> here =
        part == null
            ? List.of()
            : Stream.concat(part.outline().all().stream(), part.outline().callbacks().stream())
                .filter(one -> isAt(one, lines))
                .toList();
    List<Map<String, Object>> ignores = new ArrayList<>();
    if (part != null && wants(QUICK_FIX) && review != null) {
      Inspector inspector = new Inspector(part, new HashMap<>(review.habits()));
      here.forEach(one -> quickFixes(part, inspector, one, shown, lines, ignores));
    }
    if (part != null && wants(REWRITE) && !here.isEmpty()) {
      rewrites(part, here.get(here.size() - 1));
    }
    actions.addAll(ignores);
    if (wants(FIX_ALL)
        && !shown.isEmpty()
        && (!only.isEmpty() || shown.stream().anyMatch(one -> lines.touches(one.span())))) {
      fixAll();
    }
    return actions;
  }

  /** The signature and the comment count as a declaration's place, and the body does not. */
  private boolean isAt(Declaration declaration, Span lines) {
    Span doc = declaration.site().existing();
    Span header =
        declaration.kind() == Kind.FUNC
            ? declaration.header()
            : new Span(declaration.span().start(), declaration.nameSpan().end());
    return (doc != null && lines.touches(doc))
        || (lines.touches(header) && lines.start() < file.source().skipSpaceBack(header.end()));
  }

  private boolean wants(String kind) {
    return only.isEmpty() || only.stream().anyMatch(one -> (kind + ".").startsWith(one + "."));
  }

  private void quickFixes(
      Part part,
      Inspector inspector,
      Declaration declaration,
      List<Finding> shown,
      Span lines,
      List<Map<String, Object>> ignores) {
    Part.Documented documented = inspector.read(declaration);
    List<Finding> findings = new ArrayList<>(inspector.findings(declaration));
    findings.removeIf(one -> shown.stream().noneMatch(other -> isSame(one, other)));
    findings.sort(Comparator.comparing((Finding one) -> !lines.touches(one.span())));
    Set<String> titles = new HashSet<>();
    List<Map<String, Object>> lossy = new ArrayList<>();
    for (Finding finding : findings) {
      Map<String, Object> diagnostic = Diagnostics.of(finding, file, part.document().settings());
      Finding.Mend mend = finding.mend();
      if (documented != null && mend != null && titles.add(mend.title())) {
        boolean safe =
            inspector.mendOnly(documented, one -> isSame(one, finding), false).kept().isEmpty();
        List<Edit> edits =
            part.replace(
                documented,
                inspector.mendOnly(documented, one -> isSame(one, finding), true).comment());
        (safe ? actions : lossy)
            .add(
                with(
                    action(mend.title(), QUICK_FIX, edits),
                    Map.of("isPreferred", safe, "diagnostics", List.of(diagnostic))));
      }
      Edit mark = IgnoreMark.before(part, declaration, finding.rule());
      if (mark != null
          && !finding.rule().equals(RuleBook.PLACEHOLDER)
          && titles.add(finding.rule().key())) {
        ignores.add(
            with(
                action("Ignore this rule here: " + finding.rule().key(), QUICK_FIX, List.of(mark)),
                Map.of("diagnostics", List.of(diagnostic))));
      }
    }
    actions.addAll(lossy);
  }

  private static boolean isSame(Finding one, Finding other) {
    return one.rule().equals(other.rule())
        && one.span().equals(other.span())
        && one.message().equals(other.message());
  }

  private void rewrites(Part part, Declaration declaration) {
    int name = declaration.nameSpan().start();
    Part.Documented documented = part.read(declaration, "");
    if (declaration.site().existing() == null) {
      // The code beside a new comment matters, and an excerpt has no tree for that.
      List<Edit> edits =
          new Generate().run(new Request(file.document(trees), name, null, Table.EMPTY)).edits();
      Map<String, Object> stops =
          Map.of(
              "title",
              "Fill in",
              "command",
              "docgen.fill",
              "arguments",
              List.of(file.source().row(edits.isEmpty() ? name : edits.get(0).span().start())));
      actions.add(
          with(
              action("Document this", REWRITE, edits),
              file.facts().isEmpty() ? Map.of() : Map.of("command", stops)));
    } else if (documented != null
        && !declaration.is(Flag.ANONYMOUS)
        && documented.comment().blocks().stream().anyMatch(block -> !block.role().isEmpty())) {
      for (Style style : part.styles().all()) {
        boolean variant =
            style.keys().dialect().equals(documented.style().keys().dialect())
                && style.key().split("-", -1)[0].equals(documented.style().key().split("-", -1)[0]);
        boolean wanted =
            !style.key().equals(documented.style().key())
                && (style.key().equals(part.style("").key())
                    || !(variant || style.key().contains("-")));
        List<Edit> edits =
            wanted
                ? new Convert()
                    .run(
                        new Request(
                            part.document(),
                            name,
                            null,
                            file.facts().table("margins").with("name", style.key())))
                    .edits()
                : List.of();
        if (!edits.isEmpty()) {
          actions.add(action("Convert to " + style.name(), REWRITE, edits));
        }
      }
    }
  }

  private void fixAll() {
    Map<String, Object> action = Map.of("title", "Fix all doc comments", "kind", FIX_ALL);
    if (resolves && only.isEmpty() && !file.isShort()) {
      actions.add(with(action, Map.of("data", Map.of("uri", file.uri, "version", file.version()))));
      return;
    }
    List<Edit> edits = allMends();
    if (!edits.isEmpty()) {
      actions.add(with(action, Map.of("edit", edit(edits))));
    }
  }

  /** Completes the action that mends a whole long file. */
  Map<String, Object> resolved(Table action) {
    return with(action.toMap(), Map.of("edit", edit(allMends())));
  }

  /** What the baseline holds is not shown, so it is not mended by the way. */
  private List<Edit> allMends() {
    Document document = file.document(trees);
    Review review = file.review();
    Set<String> faulty =
        review == null
            ? Set.of()
            : Diagnostics.shown(file, review).stream()
                .map(Finding::declaration)
                .collect(Collectors.toSet());
    History past = document.history();
    document.knowing(
        new History() {
          @Override
          public boolean isChanged(Part part, Declaration declaration) {
            return faulty.contains(part.outline().path(declaration));
          }

          @Override
          public Lineage lineage(Part part, Declaration declaration, String role) {
            return past.lineage(part, declaration, role);
          }
        });
    return new Update()
        .run(new Request(document, 0, document.source().span(), Table.EMPTY))
        .edits();
  }

  private Map<String, Object> action(String title, String kind, List<Edit> edits) {
    return Map.of("title", title, "kind", kind, "edit", edit(edits));
  }

  /** The version lets the editor refuse an edit for text that has changed since. */
  private Map<String, Object> edit(List<Edit> edits) {
    return Map.of(
        "documentChanges",
        List.of(
            Map.of(
                "textDocument",
                Map.of("uri", file.uri, "version", file.version()),
                "edits",
                file.textEdits(edits))));
  }

  private static Map<String, Object> with(Map<String, Object> action, Map<String, Object> more) {
    Map<String, Object> all = new HashMap<>(action);
    all.putAll(more);
    return all;
  }
}
