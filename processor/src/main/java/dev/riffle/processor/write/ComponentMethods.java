package dev.riffle.processor.write;

import static dev.riffle.processor.write.ContainerWriter.method;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.ContainerKind;
import dev.riffle.processor.model.JavaNames;
import dev.riffle.processor.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Writes the methods of a container that take or give the components of its elements. */
record ComponentMethods(Model model, ContainerKind kind) {
  List<MethodSpec> all() {
    List<MethodSpec> methods = new ArrayList<>(List.of(emplace(), inserter(), forEachRow()));
    // Every collection has a parallelStream already.
    List<String> names =
        JavaNames.distinct(
            model.parts().stream().map(Component::label).toList(),
            name -> !name.equals("parallel"));
    for (int i = 0; i < names.size(); i++) {
      methods.add(stream(model.parts().get(i), names.get(i) + "Stream"));
    }
    return methods;
  }

  private MethodSpec emplaceWithWeight() {
    Component weight = Objects.requireNonNull(model.weight()).component();
    return method("emplace", "Adds the element with these components, and returns its handle.")
        .addParameters(model.parameters())
        .returns(long.class)
        .addStatement(
            model.columns() && model.shape().plainConstructor() && weight != null
                ? CodeBlock.of(
                    "return this.columns.stage($L).endRow($L)", model.arguments(), weight.name())
                : CodeBlock.of("return insert($L)", model.construct(model.arguments())))
        .build();
  }

  private MethodSpec inserter() {
    return method(
            "inserter", "Returns an output iterator that adds elements, whole or as components.")
        .returns(model.generic(Model.OUTPUT))
        .addCode(
            "return new $T($T.inserter(this), $L);\n",
            model.generic(Model.OUTPUT),
            Riffle.OUTPUTS,
            RowOutputWriter.consumerThat(model, CodeBlock.of("emplace($L)", model.arguments())))
        .build();
  }

  private MethodSpec emplace() {
    if (kind == ContainerKind.BAG) {
      return emplaceWithWeight();
    }
    return method("emplace", "Adds the element with these components, as {@link #add} would.")
        .addParameters(model.parameters())
        .returns(boolean.class)
        .addStatement(
            model.columns()
                ? CodeBlock.of("return this.columns.stage($L).endRow()", model.arguments())
                : CodeBlock.of("return add($L)", model.construct(model.arguments())))
        .build();
  }

  private MethodSpec forEachRow() {
    var method =
        method("forEachRow", "Passes the components of each element to an action.")
            .addParameter(model.generic(Model.CONSUMER), "action")
            .addStatement("$T.requireNonNull(action, $S)", Objects.class, "action");
    if (!model.columns()) {
      return method
          .addStatement("forEach(e -> action.accept($L))", model.componentsOf("e"))
          .build();
    }
    return method
        .beginControlFlow("for (var rows = columns.rowIterator(); rows.hasNext(); )")
        .addStatement("int row = rows.nextInt()")
        .addStatement(
            "action.accept($L)", model.each(c -> ColumnsWriter.read(c, "columns.", "row")))
        .endControlFlow()
        .build();
  }

  private MethodSpec stream(Component part, String name) {
    Class<?> primitive =
        switch (part.kind()) {
          case "byte", "short", "char", "int" -> IntStream.class;
          case "long" -> LongStream.class;
          case "float", "double" -> DoubleStream.class;
          default -> null;
        };
    String to = primitive == null ? "Obj" : primitive.getSimpleName().replace("Stream", "");
    String mapper = to.equals(model.columns() ? "Int" : "Obj") ? "map" : "mapTo" + to;
    return method(name, "Returns the {@code " + part.property() + "} of each element.")
        .returns(
            primitive == null
                ? ParameterizedTypeName.get(ClassName.get(Stream.class), part.typeName().box())
                : ClassName.get(primitive))
        .addStatement(
            model.columns()
                ? CodeBlock.of(
                    "return columns.rowStream().$L(row -> $L)",
                    mapper,
                    ColumnsWriter.read(part, "columns.", "row"))
                : CodeBlock.of("return stream().$L(e -> e.$L())", mapper, part.accessor()))
        .build();
  }
}
