package dev.riffle.processor;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Turns a request into a model, or refuses it. */
final class ModelReader {
  private final Elements elements;
  private final Types types;

  ModelReader(ProcessingEnvironment environment) {
    elements = environment.getElementUtils();
    types = environment.getTypeUtils();
  }

  Model read(Request request, TypeElement type) {
    Element holder = request.holder();
    String packageName = elements.getPackageOf(holder).getQualifiedName().toString();
    checkType(holder, type, packageName);
    Shape shape = shapeOf(type, type.equals(holder), packageName);

    String layout = request.text("layout");
    String against = shape.obstacle() != null ? shape.obstacle() : shape.doubt();
    if (layout.equals("COLUMNS") && shape.obstacle() != null) {
      throw new Refusal(
          holder,
          "%s cannot be stored in columns, because %s; remove layout = COLUMNS"
              .formatted(type.getSimpleName(), shape.obstacle()));
    }
    boolean forced = layout.equals("COLUMNS") || layout.equals("REFERENCES");
    String reason = against != null ? against : "its components are its whole state";
    return new Model(
        holder,
        packageName,
        baseName(request, type),
        type,
        isPublic(type) && (!(holder instanceof TypeElement owner) || isPublic(owner)),
        shape.components(),
        forced ? layout.equals("COLUMNS") : against == null,
        forced ? "the annotation asks for it" : reason,
        shape.plainEquals(),
        shape.plainConstructor(),
        request.text("set").equals("true"),
        WeightSource.find(
            type, Objects.requireNonNullElse(shape.components(), List.of()), packageName));
  }

  private static void checkType(Element holder, TypeElement type, String packageName) {
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      throw new Refusal(
          holder, "@Randomized goes on the type of the elements, not on an annotation");
    }
    Stream.concat(
            Stream.of(type),
            Mirrors.typeParameters(type).stream()
                .flatMap(parameter -> parameter.getBounds().stream())
                .flatMap(Mirrors::mentions)
                .filter(bound -> bound.getKind() != TypeKind.ERROR)
                .map(DeclaredType::asElement))
        .filter(needed -> !Mirrors.isVisible(needed, packageName))
        .findFirst()
        .ifPresent(
            hidden -> {
              throw new Refusal(
                  holder,
                  ("generated code cannot see %s; neither it nor a type around it may be private,"
                          + " and in another package they must be public")
                      .formatted(hidden));
            });
  }

  private Shape shapeOf(TypeElement type, boolean annotated, String packageName) {
    Shape shape =
        KotlinClass.of(type)
            .filter(KotlinClass::isData)
            .map(kotlin -> DataClassShapes.of(type, kotlin, types))
            .orElseGet(
                () ->
                    type.getKind() == ElementKind.RECORD
                        ? RecordShapes.of(type, annotated, elements)
                        : Shape.opaque("it is neither a record nor a Kotlin data class"));
    for (Component component :
        Objects.requireNonNullElse(shape.components(), List.<Component>of())) {
      if (!Mirrors.isVisible(component.type(), packageName)) {
        return Shape.opaque("generated code cannot see the type of " + component.name());
      }
    }
    return shape;
  }

  private static String baseName(Request request, TypeElement type) {
    String name = request.text("name");
    if (name.isEmpty()) {
      return Mirrors.nesting(type).stream()
          .map(TypeElement::getSimpleName)
          .collect(Collectors.joining("_"));
    }
    if (!SourceVersion.isIdentifier(name)) {
      throw new Refusal(
          request.holder(),
          "name = \""
              + name
              + "\" cannot start a class name; use a Java identifier such as \"Item\"");
    }
    return name;
  }

  private static boolean isPublic(TypeElement type) {
    return Mirrors.nesting(type).stream().allMatch(t -> t.getModifiers().contains(Modifier.PUBLIC));
  }
}
