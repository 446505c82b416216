package dev.docgen.languages.c.macros;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Chooses among the branches of {@code #if}. Branches that hold whole declarations all stay, one
 * after the other. Of those that spell one part of a declaration in several ways, the first stays.
 */
final class Conditionals {
  /** One {@code #if} up to its {@code #endif}. Places are indexes of tokens. */
  private static final class Group {
    int start;
    int startDepth;
    int startParentheses;
    boolean dead;
    int branchStart;
    int firstEnd = -1;
    int firstDepth;
    int firstParentheses;
    boolean unbalanced;
    boolean anyComplete;
  }

  private final Tokens tokens;
  private final Deque<Group> open = new ArrayDeque<>();
  private int depth;
  private int parentheses;

  Conditionals(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Takes note of a token by its first character. */
  void token(char c) {
    depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    parentheses = c == ';' ? 0 : Math.max(0, parentheses + (c == '(' ? 1 : c == ')' ? -1 : 0));
  }

  /** Takes note of a directive, which is given without its hash. */
  void directive(String code) {
    if (code.startsWith("if")) {
      Group group = new Group();
      group.start = tokens.count();
      group.branchStart = group.start;
      group.startDepth = depth;
      group.startParentheses = parentheses;
      group.dead = code.substring("if".length()).strip().equals("0");
      open.push(group);
    } else if (code.startsWith("el") && !open.isEmpty()) {
      endBranch(open.peek());
    } else if (code.startsWith("endif") && !open.isEmpty()) {
      endGroup(open.pop());
    }
  }

  /** Closes the groups whose {@code #endif} the source lacks. */
  void end() {
    while (!open.isEmpty()) {
      endGroup(open.pop());
    }
  }

  private void endBranch(Group group) {
    boolean empty = tokens.count() == group.branchStart;
    boolean balanced = depth == group.startDepth && parentheses == 0;
    boolean complete = !empty && tokens.isOneOf(tokens.count() - 1, ";},#");
    if (group.dead && !(balanced && complete)) {
      tokens.remove(group.start, tokens.count());
    } else if (!empty) {
      group.unbalanced |= !balanced;
      group.anyComplete |= complete;
      if (group.firstEnd < 0) {
        group.firstEnd = tokens.count();
        group.firstDepth = depth;
        group.firstParentheses = parentheses;
      }
    }
    group.dead = false;
    group.branchStart = tokens.count();
    depth = group.startDepth;
    parentheses = group.startParentheses;
  }

  private void endGroup(Group group) {
    endBranch(group);
    if (group.firstEnd < 0) {
      return;
    }
    // A prototype in one branch and its K&R twin in the other share the body that follows.
    boolean signature = tokens.is(group.firstEnd - 1, ")") && tokens.is(tokens.count() - 1, ";");
    boolean twins = signature && tokens.text(group.start).equals(tokens.text(group.firstEnd));
    boolean continues =
        tokens.isOneOf(group.start, "={:")
            && (tokens.is(group.start - 1, ")") || tokens.isWord(group.start - 1));
    if (group.unbalanced || !group.anyComplete || twins || continues) {
      tokens.remove(group.firstEnd, tokens.count());
    }
    depth = group.firstDepth;
    parentheses = group.firstParentheses;
  }
}
