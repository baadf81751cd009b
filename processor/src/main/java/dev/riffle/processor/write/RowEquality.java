package dev.riffle.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.Model;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes comparisons and hashes that work on the columns and make no object. They agree with a
 * record's implied {@code equals}, and hash all 64 bits of each component, so that a grid of points
 * does not collide as it does with the implied {@code hashCode}.
 */
record RowEquality(Model model) {
  List<MethodSpec> methods() {
    CodeBlock test =
        CodeBlock.of(
            "value instanceof $T that",
            model.variables().isEmpty()
                ? model.rawElement()
                : ParameterizedTypeName.get(
                    model.rawElement(),
                    model.variables().stream()
                        .map(variable -> WildcardTypeName.subtypeOf(Object.class))
                        .toArray(TypeName[]::new)));
    Function<Component, String> ofValue = component -> "that." + component.accessor() + "()";
    return List.of(
        ColumnsWriter.override("holds", "row")
            .addParameter(Object.class, "value")
            .returns(boolean.class)
            .addStatement("return $L", allSame(test, cell("row"), ofValue))
            .build(),
        ColumnsWriter.override("sameSlots", "i", "j")
            .returns(boolean.class)
            .addStatement("return $L", allSame(CodeBlock.of("true"), cell("i"), cell("j")))
            .build(),
        ColumnsWriter.override("hash")
            .addParameter(Object.class, "value")
            .returns(long.class)
            .beginControlFlow("if ($L)", test)
            .addCode(hash(ofValue))
            .endControlFlow()
            .addStatement("return 0")
            .build(),
        ColumnsWriter.override("hashSlot", "row")
            .returns(long.class)
            .addCode(hash(cell("row")))
            .build());
  }

  private static Function<Component, String> cell(String row) {
    return component -> component.column() + "[" + row + "]";
  }

  private CodeBlock allSame(
      CodeBlock first, Function<Component, String> left, Function<Component, String> right) {
    Stream<CodeBlock> tests =
        model.usableComponents().stream().map(c -> same(c, left.apply(c), right.apply(c)));
    boolean needed = model.usableComponents().isEmpty() || !first.toString().equals("true");
    return (needed ? Stream.concat(Stream.of(first), tests) : tests)
        .collect(CodeBlock.joining("$W&& "));
  }

  private static CodeBlock same(Component component, String left, String right) {
    return switch (component.kind()) {
      case "float", "double" ->
          CodeBlock.of("$T.compare($L, $L) == 0", component.cell().box(), left, right);
      default ->
          component.isPrimitive()
              ? CodeBlock.of("$L == $L", left, right)
              : CodeBlock.of("$T.equals($L, $L)", Objects.class, left, right);
    };
  }

  /**
   * Returns the code of a hash. Each component has a statement, since one nested expression would
   * overflow javac's stack.
   */
  private CodeBlock hash(Function<Component, String> value) {
    List<CodeBlock> bits =
        model.usableComponents().stream()
            .map(component -> bits(component, value.apply(component)))
            .toList();
    var code = CodeBlock.builder().addStatement("long hash = $L", bits.isEmpty() ? 0 : bits.get(0));
    bits.stream().skip(1).forEach(next -> code.addStatement("hash = combine(hash, $L)", next));
    return code.addStatement("return hash").build();
  }

  private static CodeBlock bits(Component component, String value) {
    return switch (component.kind()) {
      case "float", "double" -> CodeBlock.of("$T.doubleToLongBits($L)", Double.class, value);
      case "boolean" -> CodeBlock.of("$T.hashCode($L)", Boolean.class, value);
      default ->
          component.isPrimitive()
              ? CodeBlock.of("$L", value)
              : CodeBlock.of("hashComponent($L)", value);
    };
  }
}
