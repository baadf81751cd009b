package dev.riffle.processor.javac;

import dev.riffle.processor.model.WeightSource;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Tells what Lombok will do to a type. It may run before this processor or after it, so only its
 * annotations can be trusted.
 */
final class Lombok {
  private Lombok() {}

  static boolean touches(TypeElement type) {
    return Stream.concat(Stream.of(type), type.getEnclosedElements().stream())
        .flatMap(
            e ->
                Stream.concat(
                    e.getAnnotationMirrors().stream(), e.asType().getAnnotationMirrors().stream()))
        .anyMatch(annotation -> Mirrors.nameOf(annotation).startsWith("lombok."));
  }

  /** Returns the name of the public getter that a field gets, or null. */
  static @Nullable String getterOf(Element field) {
    Element type = Objects.requireNonNull(field.getEnclosingElement());
    boolean isPublic =
        nearest(field, type, "lombok.Getter", "value")
            .map(level -> level.isEmpty() || level.equals("PUBLIC"))
            .orElseGet(
                () ->
                    Stream.of("lombok.Data", "lombok.Value")
                        .anyMatch(name -> Mirrors.annotation(type, name).isPresent()));
    if (!isPublic) {
      return null;
    }
    String name = field.getSimpleName().toString();
    boolean fluent =
        nearest(field, type, "lombok.experimental.Accessors", "fluent").equals(Optional.of("true"));
    return fluent ? name : WeightSource.getterOf(name);
  }

  private static Optional<String> nearest(
      Element field, Element type, String annotation, String attribute) {
    return Stream.of(field, type)
        .flatMap(element -> Mirrors.annotation(element, annotation).stream())
        .findFirst()
        .map(found -> Mirrors.text(found, attribute));
  }
}
