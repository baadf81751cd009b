package dev.riffle.processor.write;

import static dev.riffle.processor.write.ContainerWriter.method;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.JavaNames;
import dev.riffle.processor.model.Model;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the methods that give one component of every element. */
record StreamWriter(Model model) {
  List<MethodSpec> methods() {
    return model.usableComponents().stream().map(this::stream).toList();
  }

  /**
   * Returns an interface that declares the streams of nullable properties as plain ones. With it
   * javac gives a container the methods that programs were compiled against before those streams
   * had a class of their own.
   */
  TypeSpec plainStreams() {
    var type =
        model
            .start(TypeSpec.interfaceBuilder(model.named(Model.STREAMS)), false)
            .addJavadoc("Keeps these methods for programs that were compiled against them.\n");
    for (Component component : model.usableComponents()) {
      if (component.isNullableInKotlin()) {
        type.addMethod(
            MethodSpec.methodBuilder(nameOf(component))
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .returns(
                    ParameterizedTypeName.get(ClassName.get(Stream.class), component.typeName()))
                .build());
      }
    }
    return type.build();
  }

  private String nameOf(Component component) {
    List<String> labels = model.usableComponents().stream().map(Component::label).toList();
    // Every collection has a parallelStream already.
    List<String> names = JavaNames.distinct(labels, name -> !name.equals("parallel"));
    return names.get(model.usableComponents().indexOf(component)) + "Stream";
  }

  private MethodSpec stream(Component component) {
    Class<?> primitive =
        switch (component.kind()) {
          case "byte", "short", "char", "int" -> IntStream.class;
          case "long" -> LongStream.class;
          case "float", "double" -> DoubleStream.class;
          default -> null;
        };
    String to = primitive == null ? "Obj" : primitive.getSimpleName().replace("Stream", "");
    String mapper = to.equals(model.columns() ? "Int" : "Obj") ? "map" : "mapTo" + to;
    CodeBlock stream =
        model.columns()
            ? CodeBlock.of(
                "columns.rowStream().$L(row -> $L)",
                mapper,
                ColumnsWriter.read(component, "columns.", "row"))
            : CodeBlock.of("stream().$L(e -> e.$L())", mapper, component.accessor());
    var method =
        method(
            nameOf(component), "Returns the {@code " + component.property() + "} of each element.");
    if (component.isNullableInKotlin()) {
      TypeName nullable = ParameterizedTypeName.get(Riffle.NULLABLE_STREAM, component.typeName());
      return method
          .addAnnotation(Override.class)
          .returns(nullable)
          .addStatement("return new $T($L)", nullable, stream)
          .build();
    }
    return method
        .returns(
            primitive == null
                ? ParameterizedTypeName.get(ClassName.get(Stream.class), component.typeName().box())
                : ClassName.get(primitive))
        .addStatement("return $L", stream)
        .build();
  }
}
