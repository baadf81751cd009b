package dev.riffle.processor.javac;

import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Finds which members of a record the compiler supplied. The standard model does not say, so this
 * asks javac for its syntax trees and ecj for its bindings. A member counts as implied only on
 * their word, because a written one that is taken for implied gives wrong answers in silence.
 */
final class ImpliedMembers {
  /** The most wrappers that a build tool is expected to put around javac's environment. */
  private static final int WRAPPERS = 8;

  private ImpliedMembers() {}

  /** Returns the names of the implied members, or nothing if the compiler does not tell. */
  static Optional<Set<String>> of(TypeElement type, ProcessingEnvironment environment) {
    if (type.getClass().getName().startsWith("org.eclipse.jdt.")) {
      return Optional.of(namesOf(type, ImpliedMembers::isImpliedInEcj));
    }
    return treesOf(environment, WRAPPERS).map(trees -> inJavac(type, trees, environment));
  }

  private static Set<String> inJavac(
      TypeElement type, Trees trees, ProcessingEnvironment environment) {
    // A class file beside a source may be stale, so it is read only if there is no source.
    if (trees.getTree(type) == null) {
      return CompiledRecord.impliedMembers(type, environment);
    }
    // javac adds an implied constructor to the tree, but no implied method.
    return namesOf(
        type,
        member ->
            member.getKind() == ElementKind.CONSTRUCTOR
                ? environment.getElementUtils().getOrigin(member) == Elements.Origin.MANDATED
                : trees.getTree(member) == null);
  }

  private static Set<String> namesOf(TypeElement type, Predicate<Element> isImplied) {
    return type.getEnclosedElements().stream()
        .filter(member -> member instanceof ExecutableElement && isImplied.test(member))
        .map(member -> member.getSimpleName().toString())
        .collect(Collectors.toSet());
  }

  private static boolean isImpliedInEcj(Element member) {
    try {
      Object binding = member.getClass().getField("_binding").get(member);
      return binding.getClass().getSimpleName().equals("SyntheticMethodBinding");
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  /** Looks for javac's own environment, which Gradle wraps in an object and IntelliJ in a proxy. */
  private static Optional<Trees> treesOf(ProcessingEnvironment environment, int wrappersLeft) {
    try {
      if (environment.getClass().getName().startsWith("com.sun.tools.javac.")) {
        return Optional.of(Trees.instance(environment));
      }
      Object wrapper =
          Proxy.isProxyClass(environment.getClass())
              ? Proxy.getInvocationHandler(environment)
              : environment;
      for (Field field : wrapper.getClass().getDeclaredFields()) {
        if (wrappersLeft > 0
            && field.trySetAccessible()
            && field.get(wrapper) instanceof ProcessingEnvironment inner) {
          return treesOf(inner, wrappersLeft - 1);
        }
      }
      return Optional.empty();
    } catch (IllegalAccessException | IllegalArgumentException | LinkageError e) {
      // The processor's class loader may not see javac's classes.
      return Optional.empty();
    }
  }
}
