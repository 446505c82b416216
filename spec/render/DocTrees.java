import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** Prints javac's tree of each doc comment. See spec/measure/rendering.py. */
public final class DocTrees {
  private static final Pattern SPACE =
      Pattern.compile("(?is)(<pre.*?</pre>|\\{@snippet.*?\\n ?})|\\s++");

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    var manager = compiler.getStandardFileManager(null, null, null);
    for (String file : Files.readAllLines(folder.resolve("files.txt"))) {
      var sources = manager.getJavaFileObjects(folder.resolve(file));
      JavacTask task =
          (JavacTask) compiler.getTask(null, manager, fault -> {}, null, null, sources);
      var trees = com.sun.source.util.DocTrees.instance(task);
      for (CompilationUnitTree unit : task.parse()) {
        new TreePathScanner<Void, Void>() {
          @Override
          public Void scan(Tree tree, Void unused) {
            TreePath path = tree == null ? null : new TreePath(getCurrentPath(), tree);
            DocCommentTree doc = path == null ? null : trees.getDocCommentTree(path);
            if (doc != null) {
              long start = trees.getSourcePositions().getStartPosition(unit, tree);
              System.out.printf(
                  "{\"file\": %s, \"place\": %d, \"raw\": %s, \"rendered\": %s}%n",
                  quoted(file),
                  unit.getLineMap().getLineNumber(start),
                  quoted(trees.getDocComment(path)),
                  quoted(render(doc)));
            }
            return super.scan(tree, unused);
          }
        }.scan(new TreePath(unit), null);
      }
    }
  }

  /** Javadoc shows block tags by their kind, whatever their order. */
  private static String render(DocCommentTree doc) {
    List<String> parts =
        new ArrayList<>(List.of(text(doc.getFirstSentence()), text(doc.getBody())));
    doc.getBlockTags().stream()
        .sorted(Comparator.comparing(DocTree::getKind))
        .forEach(tag -> parts.add(text(List.of(tag))));
    return String.join("\n", parts);
  }

  private static String text(List<? extends DocTree> trees) {
    String text = trees.stream().map(Object::toString).collect(Collectors.joining());
    return SPACE.matcher(text).replaceAll(found -> found.group(1) == null ? " " : "$1").strip();
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || c == '"' || c == '\\'
                    ? "\\u%04x".formatted(c)
                    : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
