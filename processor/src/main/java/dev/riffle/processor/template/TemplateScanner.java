package dev.riffle.processor.template;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Visits the members of a template that one specialization has, and knows the declared type of each
 * variable. Types are read from the syntax, because a processor runs before javac has resolved
 * method bodies.
 */
abstract class TemplateScanner extends TreeScanner<@Nullable Void, @Nullable Void> {
  final Source source;
  final Specialization specialization;
  private Map<String, Tree> variables = new HashMap<>();

  TemplateScanner(Source source, Specialization specialization) {
    this.source = source;
    this.specialization = specialization;
  }

  /** The scanner calls this method for each member that the specialization lacks. */
  void skipped(Tree member) {}

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree == null || source.end(tree) < 0) {
      return null;
    }
    if (!isKept(tree)) {
      skipped(tree);
      return null;
    }
    Map<String, Tree> outer = variables;
    if (tree instanceof MethodTree || tree instanceof ClassTree) {
      variables = new HashMap<>(outer);
    }
    declare(tree);
    if (tree instanceof ClassTree type) {
      type.getMembers().forEach(this::declare);
    }
    super.scan(tree, null);
    variables = outer;
    return null;
  }

  private void declare(Tree tree) {
    if (tree instanceof VariableTree variable && variable.getType() != null) {
      variables.put(variable.getName().toString(), variable.getType());
    }
  }

  /** Returns the declared type of a variable; for any other expression, the expression. */
  final Tree typeOf(Tree expression) {
    return expression instanceof IdentifierTree name
        ? variables.getOrDefault(name.toString(), expression)
        : expression;
  }

  final boolean isKept(Tree member) {
    ModifiersTree modifiers = null;
    if (member instanceof MethodTree method) {
      modifiers = method.getModifiers();
    } else if (member instanceof VariableTree variable) {
      modifiers = variable.getModifiers();
    } else if (member instanceof ClassTree type) {
      modifiers = type.getModifiers();
    }
    AnnotationTree only = modifiers == null ? null : Source.annotation(modifiers, Only.class);
    return only == null
        || Source.values(only).stream()
            .map(value -> Specialization.valueOf(simpleName(value.toString())))
            .anyMatch(listed -> listed.includes(specialization));
  }

  static boolean isPlaceholder(@Nullable Tree tree) {
    return tree instanceof IdentifierTree name
        && name.getName().contentEquals(Specialization.PLACEHOLDER);
  }

  /** Returns a type's name without its type arguments and annotations. */
  static String rawName(Tree type) {
    if (type instanceof AnnotatedTypeTree annotated) {
      return rawName(annotated.getUnderlyingType());
    }
    return type instanceof ParameterizedTypeTree generic
        ? rawName(generic.getType())
        : type.toString();
  }

  static String simpleName(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
