package dev.docgen.measure;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Judges Java files with javac's tree API. {@code spec/measure/accuracy.lua} describes the output.
 */
public final class Judge extends TreePathScanner<Void, Void> {
  private final DocTrees trees;
  private final CompilationUnitTree unit;
  private final String text;

  private Judge(DocTrees trees, CompilationUnitTree unit, String text) {
    this.trees = trees;
    this.unit = unit;
    this.text = text;
  }

  public static void main(String[] arguments) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    for (String path :
        new String(System.in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
      DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
      JavacTask task =
          (JavacTask)
              compiler.getTask(null, files, errors, null, null, files.getJavaFileObjects(path));
      CompilationUnitTree unit = task.parse().iterator().next();
      if (errors.getDiagnostics().isEmpty()) {
        // The tree's own printing shows doc comments, on lines of their own.
        String code =
            unit.toString()
                .replaceAll("(?ms)^\\s*/\\*\\*$.*?^\\s*\\*/$", "")
                .replaceAll("\\s+", " ");
        System.out.println("file\t" + path + "\t" + code.hashCode());
        new Judge(DocTrees.instance(task), unit, Files.readString(Path.of(path))).scan(unit, null);
      }
    }
  }

  @Override
  public Void visitMethod(MethodTree method, Void unused) {
    int start = (int) trees.getSourcePositions().getStartPosition(unit, method);
    int column =
        text.substring(text.lastIndexOf('\n', start) + 1, start)
            .getBytes(StandardCharsets.UTF_8)
            .length;
    DocCommentTree doc = trees.getDocCommentTree(getCurrentPath());
    String named =
        doc == null
            ? "-"
            : doc.getBlockTags().stream()
                .filter(tag -> tag instanceof ParamTree param && !param.isTypeParameter())
                .map(tag -> ((ParamTree) tag).getName().toString())
                .collect(Collectors.joining(","));
    String wanted =
        method.getParameters().stream()
            .map(parameter -> parameter.getName().toString())
            .collect(Collectors.joining(","));
    System.out.println(
        String.join(
            "\t",
            "function",
            "" + unit.getLineMap().getLineNumber(start),
            "" + column,
            wanted,
            named));
    return super.visitMethod(method, null);
  }
}
