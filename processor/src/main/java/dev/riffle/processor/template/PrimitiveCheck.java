package dev.riffle.processor.template;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import org.jspecify.annotations.Nullable;

/** Refuses code that is fine for objects but has no meaning, or another one, for a primitive. */
final class PrimitiveCheck extends TemplateScanner {
  private boolean returnsElement;

  PrimitiveCheck(Source source, Specialization specialization) {
    super(source, specialization);
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    boolean outer = returnsElement;
    if (tree instanceof MethodTree method) {
      returnsElement = isPlaceholder(method.getReturnType());
    } else if (tree instanceof LambdaExpressionTree) {
      returnsElement = false;
    }
    if (tree != null && isKept(tree)) {
      check(tree);
    }
    super.scan(tree, null);
    returnsElement = outer;
    return null;
  }

  private void check(Tree tree) {
    if (tree instanceof MemberSelectTree select && isElement(select.getExpression())) {
      throw refuse(tree, "has no member " + select.getIdentifier());
    }
    if (tree instanceof InstanceOfTree test && isElement(test.getExpression())) {
      throw refuse(tree, "cannot be tested with instanceof");
    }
    if (tree instanceof BinaryTree binary
        && (tree.getKind() == Tree.Kind.EQUAL_TO || tree.getKind() == Tree.Kind.NOT_EQUAL_TO)
        && (isElement(binary.getLeftOperand()) || isElement(binary.getRightOperand()))) {
      throw refuse(tree, "does not compare as an object does");
    }
    if (isNull(storedAsElement(tree))) {
      throw refuse(tree, "cannot be null");
    }
  }

  private @Nullable Tree storedAsElement(Tree tree) {
    if (tree instanceof AssignmentTree assignment && isElement(assignment.getVariable())) {
      return assignment.getExpression();
    }
    if (tree instanceof VariableTree variable && isPlaceholder(variable.getType())) {
      return variable.getInitializer();
    }
    return tree instanceof ReturnTree exit && returnsElement ? exit.getExpression() : null;
  }

  private boolean isElement(Tree expression) {
    if (expression instanceof ArrayAccessTree access) {
      return typeOf(access.getExpression()) instanceof ArrayTypeTree array
          && isPlaceholder(array.getType());
    }
    return isPlaceholder(typeOf(expression));
  }

  private static boolean isNull(@Nullable Tree tree) {
    return tree != null && tree.getKind() == Tree.Kind.NULL_LITERAL;
  }

  private TemplateException refuse(Tree tree, String reason) {
    return new TemplateException(
        tree,
        "a value of type %s %s; call an overloaded helper, or mark the member @Only(OBJECT)"
            .formatted(specialization.type, reason));
  }
}
