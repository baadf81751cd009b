package dev.riffle.processor.javac;

import dev.riffle.processor.model.Declaration.Member;
import dev.riffle.processor.model.WeightSource;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Reads the fields and methods of a type from a Java compiler. */
final class Members {
  private Members() {}

  /**
   * Returns the members of a type. Overridden methods count, so an interface can name the weight of
   * its implementations. Record components do not, since javac 17 knows no line for them; their
   * fields stand in.
   */
  static Stream<Member> of(TypeElement type, String packageName) {
    return Stream.concat(
        type.getEnclosedElements().stream()
            .filter(e -> e.getKind() == ElementKind.FIELD || e.getKind() == ElementKind.METHOD)
            .map(member -> read(member, packageName)),
        Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
            .filter(parent -> parent.getKind() == TypeKind.DECLARED)
            .flatMap(parent -> of((TypeElement) ((DeclaredType) parent).asElement(), packageName)));
  }

  private static Member read(Element member, String packageName) {
    boolean isMethod = member.getKind() == ElementKind.METHOD;
    TypeKind kind =
        (isMethod ? ((ExecutableElement) member).getReturnType() : member.asType()).getKind();
    return new Member(
        member.getSimpleName().toString(),
        isMethod,
        kind.isPrimitive()
            && kind != TypeKind.BOOLEAN
            && kind != TypeKind.CHAR
            && !member.getModifiers().contains(Modifier.STATIC)
            && (!isMethod || Mirrors.isGetter((ExecutableElement) member)),
        Mirrors.isVisible(member, packageName),
        Mirrors.annotation(member, WeightSource.WEIGHT).isPresent(),
        !isMethod && !member.getModifiers().contains(Modifier.FINAL),
        isMethod ? null : Lombok.getterOf(member),
        member);
  }
}
