package dev.riffle.processor.javac;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.riffle.processor.model.Declaration;
import dev.riffle.processor.model.KotlinClass;
import dev.riffle.processor.model.Model;
import dev.riffle.processor.model.Refusal;
import dev.riffle.processor.model.Shape;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Turns a request to a Java compiler into a model, or refuses it. */
public final class ModelReader {
  private final ProcessingEnvironment environment;

  public ModelReader(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  public Model read(Request request, TypeElement type) {
    Element holder = request.holder();
    String packageName =
        environment.getElementUtils().getPackageOf(holder).getQualifiedName().toString();
    checkType(type, packageName);
    return new Declaration(
            ClassName.get(type),
            TypeName.get(type.asType()),
            Mirrors.typeParameters(type).stream().map(TypeVariableName::get).toList(),
            isPublic(type) && (!(holder instanceof TypeElement owner) || isPublic(owner)),
            KotlinMetadata.isOn(type),
            shapeOf(type, type.equals(holder), packageName),
            Members.of(type, packageName).toList())
        .toModel(packageName, attribute -> Mirrors.text(request.annotation(), attribute));
  }

  private static void checkType(TypeElement type, String packageName) {
    if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
      throw Refusal.onAnnotation();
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
              throw Refusal.hidden(hidden);
            });
  }

  private Shape shapeOf(TypeElement type, boolean annotated, String packageName) {
    Optional<KotlinClass> data = KotlinMetadata.of(type).filter(KotlinClass::isData);
    if (data.isPresent()) {
      return DataClassShapes.of(type, data.get(), environment.getTypeUtils(), packageName);
    }
    if (type.getKind() != ElementKind.RECORD) {
      return Shape.OTHER;
    }
    return type.getRecordComponents().stream()
        .filter(component -> !Mirrors.isVisible(component.asType(), packageName))
        .findFirst()
        .map(hidden -> Shape.ofHiddenType(hidden.getSimpleName().toString()))
        .orElseGet(() -> RecordShapes.of(type, annotated, environment));
  }

  private static boolean isPublic(TypeElement type) {
    return Mirrors.nesting(type).stream().allMatch(t -> t.getModifiers().contains(Modifier.PUBLIC));
  }
}
