package dev.riffle.processor.template;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A template's text beside its syntax tree. */
record Source(String text, CompilationUnitTree unit, ClassTree type, SourcePositions positions) {
  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  /** Returns a negative number for what the compiler added, such as a default constructor. */
  int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  String text(Tree tree) {
    return text.substring(start(tree), end(tree));
  }

  int skipSpace(int position) {
    int end = position;
    while (Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Returns where the code before a declaration ends, passing over the declaration's comments. */
  int endOfPrevious(Tree declaration) {
    String before = text.substring(0, start(declaration)).stripTrailing();
    while (true) {
      int line = before.lastIndexOf('\n') + 1;
      if (before.endsWith("*/")) {
        before = before.substring(0, before.lastIndexOf("/*")).stripTrailing();
      } else if (before.substring(line).strip().startsWith("//")) {
        before = before.substring(0, line).stripTrailing();
      } else {
        return before.length();
      }
    }
  }

  static @Nullable AnnotationTree annotation(ModifiersTree modifiers, Class<?> type) {
    for (AnnotationTree annotation : modifiers.getAnnotations()) {
      if (annotation.getAnnotationType().toString().equals(type.getSimpleName())) {
        return annotation;
      }
    }
    return null;
  }

  /** Returns the items of an annotation's only argument. */
  static List<? extends ExpressionTree> values(AnnotationTree annotation) {
    ExpressionTree value = annotation.getArguments().get(0);
    if (value instanceof AssignmentTree assignment) {
      value = assignment.getExpression();
    }
    return value instanceof NewArrayTree array ? array.getInitializers() : List.of(value);
  }
}
