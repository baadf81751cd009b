package dev.riffle.processor.javac;

import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.Shape;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Reads the shape of a record.
 *
 * <p>The compilers' models do not say which members were written and which are implied. In javac
 * their order shows it, and in ecj the object behind each one. A member that does not fit the
 * pattern counts as written, which is the safe side.
 */
final class RecordShapes {
  private static final List<String> OBJECT_METHODS = List.of("toString", "hashCode", "equals");

  private final Elements elements;

  private final List<ExecutableElement> members;
  private final List<Component> components;

  private RecordShapes(TypeElement type, Elements elements) {
    this.elements = elements;

    members =
        type.getEnclosedElements().stream()
            .filter(
                e -> e.getKind() == ElementKind.METHOD || e.getKind() == ElementKind.CONSTRUCTOR)
            .map(ExecutableElement.class::cast)
            .toList();
    components =
        type.getRecordComponents().stream()
            .map(c -> new Component(name(c), Mirrors.nameOf(c.asType()), name(c), List.of()))
            .toList();
  }

  /** Reads a record. One that is not annotated itself may be of another library, and change. */
  static Shape of(TypeElement type, boolean annotated, ProcessingEnvironment environment) {
    Elements elements = environment.getElementUtils();
    var record = new RecordShapes(type, elements);
    if (!annotated) {
      return new Shape(record.components, null, "its source is not examined", false, false);
    }
    if (Lombok.touches(type)) {
      return new Shape(record.components, null, "Lombok may change its constructor", false, false);
    }
    boolean javac = elements.getClass().getName().startsWith("com.sun.tools.javac.");
    Set<String> implied =
        javac
            ? CompiledRecord.impliedMembers(type, environment).orElseGet(record::impliedInJavac)
            : record.impliedInEcj();
    String doubt = implied.contains("<init>") ? null : "its constructor may change components";
    for (Component component : record.components) {
      if (!implied.contains(component.name())) {
        doubt = "its accessor " + component.name() + "() may not return what was stored";
      }
    }
    return new Shape(record.components, null, doubt, implied.contains("equals"), doubt == null);
  }

  /** javac ends the list with toString, hashCode, equals and the accessors, where implied. */
  private Set<String> impliedInJavac() {
    Set<String> implied = new HashSet<>();
    int next = members.size() - 1;
    while (next >= 0 && isAccessor(members.get(next))) {
      next--;
    }
    if (next >= 0 && isFinalObjectMethod(members.get(next))) {
      members.subList(next + 1, members.size()).forEach(accessor -> implied.add(name(accessor)));
      if (next > 0
          && name(members.get(next)).equals("equals")
          && name(members.get(next).getParameters().get(0)).equals("o")
          && isFinalObjectMethod(members.get(next - 1))
          && name(members.get(next - 1)).equals("hashCode")) {
        implied.add("equals");
      }
    }
    if (members.stream()
        .anyMatch(
            member ->
                elements.getOrigin(member) == Elements.Origin.MANDATED
                    && member.getKind() == ElementKind.CONSTRUCTOR)) {
      implied.add("<init>");
    }
    return implied;
  }

  /** ecj lists an implied constructor first. Its order is ambiguous for the other members. */
  private Set<String> impliedInEcj() {
    return members.stream()
        .filter(
            member ->
                member.getKind() == ElementKind.CONSTRUCTOR
                    ? member.equals(members.get(0))
                    : isSyntheticInEcj(member))
        .map(RecordShapes::name)
        .collect(Collectors.toSet());
  }

  private static boolean isSyntheticInEcj(ExecutableElement member) {
    try {
      Object binding = member.getClass().getField("_binding").get(member);
      return binding.getClass().getSimpleName().equals("SyntheticMethodBinding");
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private boolean isAccessor(ExecutableElement member) {
    return member.getParameters().isEmpty()
        && components.stream().anyMatch(component -> component.name().equals(name(member)));
  }

  private static boolean isFinalObjectMethod(ExecutableElement member) {
    return OBJECT_METHODS.contains(name(member))
        && member.getParameters().size() == (name(member).equals("equals") ? 1 : 0)
        && member.getModifiers().contains(Modifier.FINAL)
        && member.getAnnotationMirrors().isEmpty();
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }
}
