package dev.riffle.processor;

import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Where an element's weight comes from.
 *
 * @param access what follows an element and a dot to read it
 * @param component the component that is the weight, if one is
 */
record WeightSource(String access, @Nullable Component component) {
  static final String WEIGHT = "dev.riffle.api.Weight";

  /** Returns null if the type has no weight. */
  static @Nullable WeightSource find(
      TypeElement type, List<Component> components, String packageName) {
    List<Element> members = membersOf(type).toList();
    Element first = null;
    // The compiler copies a record component's annotation to its field and its accessor.
    for (Element member : members) {
      if (Mirrors.annotation(member, WEIGHT).isPresent()) {
        if (first != null && !name(first).equals(name(member))) {
          throw new Refusal(
              member,
              "%s has a @Weight already, on %s; keep just one"
                  .formatted(type.getSimpleName(), name(first)));
        }
        first = first == null ? member : first;
      }
    }
    return first == null ? null : of(first, members, components, packageName);
  }

  /**
   * Overridden methods count, so an interface can name the weight of its implementations. Record
   * components do not, since javac 17 knows no line for them; their fields stand in.
   */
  private static Stream<Element> membersOf(TypeElement type) {
    return Stream.concat(
        type.getEnclosedElements().stream()
            .filter(
                member ->
                    member.getKind() == ElementKind.FIELD
                        || member.getKind() == ElementKind.METHOD),
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
            .filter(parent -> parent.getKind() == TypeKind.DECLARED)
            .flatMap(parent -> membersOf((TypeElement) ((DeclaredType) parent).asElement())));
  }

  private static WeightSource of(
      Element member, List<Element> members, List<Component> components, String packageName) {
    String name = name(member);
    boolean isMethod = member.getKind() == ElementKind.METHOD;
    TypeKind kind =
        (isMethod ? ((ExecutableElement) member).getReturnType() : member.asType()).getKind();
    if (!kind.isPrimitive()
        || kind == TypeKind.BOOLEAN
        || kind == TypeKind.CHAR
        || member.getModifiers().contains(Modifier.STATIC)
        || (isMethod && !Mirrors.isGetter((ExecutableElement) member))) {
      throw new Refusal(
          member,
          "@Weight cannot be read from "
              + name
              + "; make it a primitive number such as a double, not static, with no parameters and no throws clause");
    }
    for (Component component : components) {
      if (component.property().equals(name) && (!isMethod || component.accessor().equals(name))) {
        return new WeightSource(component.accessor() + "()", component);
      }
    }
    if (Mirrors.isVisible(member, packageName)) {
      return new WeightSource(member.getKind() == ElementKind.FIELD ? name : name + "()", null);
    }
    return Stream.of(name, "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1))
        .flatMap(getter -> Mirrors.getter(members, getter).stream())
        .filter(getter -> Mirrors.isVisible(getter, packageName))
        .findFirst()
        .map(getter -> new WeightSource(name(getter) + "()", null))
        .orElseThrow(
            () ->
                new Refusal(
                    member,
                    "generated code cannot read the @Weight "
                        + name
                        + "; make it visible, or give it a getter"));
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }
}
