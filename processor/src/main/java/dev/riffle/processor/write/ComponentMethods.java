package dev.riffle.processor.write;

import static dev.riffle.processor.write.ContainerWriter.method;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.ContainerKind;
import dev.riffle.processor.model.Model;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the methods of a container that take or give the components of its elements. */
record ComponentMethods(Model model, ContainerKind kind) {
  List<MethodSpec> all() {
    return List.of(kind.hasHandles() ? emplaceWithHandle() : emplace(), inserter(), forEachRow());
  }

  private MethodSpec emplaceWithHandle() {
    String weight = weightOfArguments();
    return method("emplace", "Adds the element with these components, and returns its handle.")
        .addParameters(model.parameters())
        .returns(long.class)
        .addStatement(
            model.columns() && weight != null
                ? CodeBlock.of(
                    "return this.columns.stage($L).endRow($L)", model.arguments(), weight)
                : CodeBlock.of("return insert($L)", model.construct(model.arguments())))
        .build();
  }

  /** Returns the expression for a new element's weight, or null if only the element knows it. */
  private @Nullable String weightOfArguments() {
    if (kind != ContainerKind.BAG) {
      return "1";
    }
    Component weight = Objects.requireNonNull(model.weight()).component();
    return weight != null && model.shape().plainConstructor() ? weight.name() : null;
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
}
