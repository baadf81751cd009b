package dev.riffle.processor.javac;

import com.palantir.javapoet.AnnotationSpec;
import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.KotlinClass;
import dev.riffle.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads the shape of a Kotlin data class. */
final class DataClassShapes {
  private DataClassShapes() {}

  static Shape of(TypeElement type, KotlinClass kotlin, Types types, String packageName) {
    if (kotlin.parameters().isEmpty()) {
      return KotlinClass.OBJECT;
    }
    List<ExecutableElement> accessors = new ArrayList<>();
    for (String property : kotlin.parameters()) {
      Optional<ExecutableElement> accessor =
          Mirrors.getter(type.getEnclosedElements(), "component" + (accessors.size() + 1))
              .filter(DataClassShapes::isPublic);
      if (accessor.isEmpty()) {
        return KotlinClass.unreadable(property);
      }
      accessors.add(accessor.get());
    }
    for (ExecutableElement constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      List<? extends VariableElement> parameters = constructor.getParameters();
      if (isPublic(constructor)
          && parameters.size() == accessors.size()
          && IntStream.range(0, parameters.size())
              .allMatch(
                  i ->
                      types.isSameType(
                          types.erasure(parameters.get(i).asType()),
                          types.erasure(accessors.get(i).getReturnType())))) {
        List<Component> components =
            IntStream.range(0, parameters.size())
                .mapToObj(
                    i -> component(kotlin.parameters().get(i), parameters.get(i), accessors.get(i)))
                .toList();
        for (int i = 0; i < parameters.size(); i++) {
          if (!Mirrors.isVisible(parameters.get(i).asType(), packageName)) {
            return Shape.ofHiddenType(components.get(i).name());
          }
        }
        return Mirrors.throwsChecked(constructor)
            ? KotlinClass.THROWING
            : kotlin.shape(components, isStateless(type.getSuperclass()));
      }
    }
    return KotlinClass.NO_CONSTRUCTOR;
  }

  private static Component component(
      String property, VariableElement parameter, ExecutableElement accessor) {
    String method = accessor.getSimpleName().toString();
    return new Component(
        property,
        Mirrors.nameOf(parameter.asType()),
        method,
        parameter.getAnnotationMirrors().stream()
            .filter(
                a ->
                    Mirrors.nameOf(a).matches("org\\.jetbrains\\.annotations\\.(NotNull|Nullable)"))
            .map(AnnotationSpec::get)
            .toList());
  }

  /**
   * Returns whether a superclass is known to have no state. Only a Kotlin class can be, since build
   * tools strip private fields from the classes that they compile against.
   */
  private static boolean isStateless(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    var element = (TypeElement) ((DeclaredType) type).asElement();
    return element.getQualifiedName().toString().matches("java\\.lang\\.(Object|Record)")
        || (KotlinMetadata.of(element).filter(KotlinClass::isStateless).isPresent()
            && isStateless(element.getSuperclass()));
  }

  private static boolean isPublic(Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC);
  }
}
