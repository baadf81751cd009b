package dev.riffle.processor.javac;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.riffle.processor.model.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Answers the questions about a Java compiler's elements and types for which its API has no method.
 */
public final class Mirrors {
  private Mirrors() {}

  static String nameOf(AnnotationMirror annotation) {
    return ((TypeElement) annotation.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  static Optional<? extends AnnotationMirror> annotation(Element element, String name) {
    return element.getAnnotationMirrors().stream().filter(a -> nameOf(a).equals(name)).findFirst();
  }

  static @Nullable Object value(AnnotationMirror annotation, String attribute) {
    for (var entry : annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        return entry.getValue().getValue();
      }
    }
    return null;
  }

  /** Returns an attribute that is a string, a boolean or an enum constant; empty if not given. */
  public static String text(AnnotationMirror annotation, String attribute) {
    Object value = value(annotation, attribute);
    return value instanceof Element constant
        ? constant.getSimpleName().toString()
        : Objects.toString(value, "");
  }

  static List<Object> items(AnnotationMirror annotation, String attribute) {
    return value(annotation, attribute) instanceof List<?> items
        ? items.stream().map(item -> ((AnnotationValue) item).getValue()).toList()
        : List.of();
  }

  static boolean isGetter(ExecutableElement method) {
    return method.getParameters().isEmpty() && !throwsChecked(method);
  }

  /** Returns whether a caller would have to catch an exception, which generated code does not. */
  static boolean throwsChecked(ExecutableElement method) {
    return !method.getThrownTypes().stream().allMatch(Mirrors::isUnchecked);
  }

  private static boolean isUnchecked(TypeMirror thrown) {
    return thrown instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement type
        && (Declaration.UNCHECKED.contains(type.getQualifiedName().toString())
            || isUnchecked(type.getSuperclass()));
  }

  static Optional<ExecutableElement> getter(List<? extends Element> members, String name) {
    return ElementFilter.methodsIn(members).stream()
        .filter(method -> method.getSimpleName().contentEquals(name) && isGetter(method))
        .findFirst();
  }

  /** Returns a type and those around it, outermost first. */
  static List<TypeElement> nesting(TypeElement type) {
    List<TypeElement> chain = new ArrayList<>();
    for (Element e = type; e instanceof TypeElement outer; e = e.getEnclosingElement()) {
      chain.add(0, outer);
    }
    return chain;
  }

  /** Returns a type's parameters, after those of any instance that encloses it. */
  public static List<TypeParameterElement> typeParameters(TypeElement type) {
    List<TypeParameterElement> parameters = new ArrayList<>();
    if (type.getKind() == ElementKind.CLASS
        && !type.getModifiers().contains(Modifier.STATIC)
        && type.getEnclosingElement() instanceof TypeElement outer) {
      parameters.addAll(typeParameters(outer));
    }
    parameters.addAll(type.getTypeParameters());
    return parameters;
  }

  /** Returns every class or interface that is written in a type, unresolved ones included. */
  public static Stream<DeclaredType> mentions(@Nullable TypeMirror type) {
    if (type == null) {
      return Stream.empty();
    }
    return switch (type.getKind()) {
      case ARRAY -> mentions(((ArrayType) type).getComponentType());
      case WILDCARD ->
          Stream.concat(
              mentions(((WildcardType) type).getExtendsBound()),
              mentions(((WildcardType) type).getSuperBound()));
      case DECLARED, ERROR ->
          Stream.concat(
              Stream.of((DeclaredType) type),
              ((DeclaredType) type).getTypeArguments().stream().flatMap(Mirrors::mentions));
      default -> Stream.empty();
    };
  }

  /** Returns whether a field has a generic class that is missing, whose name javac withholds. */
  public static boolean holdsNameless(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .flatMap(field -> mentions(field.asType()))
        .anyMatch(held -> held.asElement().getSimpleName().contentEquals("<any>"));
  }

  /** Returns whether a type or member can be named in a package. */
  static boolean isVisible(Element element, String packageName) {
    boolean needsSamePackage = false;
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      if (e instanceof PackageElement home && e.getKind() == ElementKind.PACKAGE) {
        return !needsSamePackage || home.getQualifiedName().contentEquals(packageName);
      }
      if (e.getModifiers().contains(Modifier.PRIVATE)) {
        return false;
      }
      needsSamePackage |= !e.getModifiers().contains(Modifier.PUBLIC);
    }
    return true;
  }

  static boolean isVisible(TypeMirror type, String packageName) {
    return mentions(type)
        .allMatch(t -> t.getKind() == TypeKind.ERROR || isVisible(t.asElement(), packageName));
  }

  /** Returns a type's name with any {@code @Nullable} in it, which JavaPoet would drop. */
  static TypeName nameOf(TypeMirror type) {
    TypeName name = TypeName.get(type);
    if (type.getKind() == TypeKind.ARRAY) {
      name = ArrayTypeName.of(nameOf(((ArrayType) type).getComponentType()));
    } else if (name instanceof ParameterizedTypeName generic
        && ((DeclaredType) type).getEnclosingType().getKind() == TypeKind.NONE) {
      name =
          ParameterizedTypeName.get(
              generic.rawType(),
              ((DeclaredType) type)
                  .getTypeArguments().stream().map(Mirrors::nameOf).toArray(TypeName[]::new));
    }
    return name.annotated(
        type.getAnnotationMirrors().stream()
            .filter(annotation -> nameOf(annotation).endsWith(".Nullable"))
            .map(AnnotationSpec::get)
            .toList());
  }
}
