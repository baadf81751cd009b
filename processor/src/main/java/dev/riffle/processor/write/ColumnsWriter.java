package dev.riffle.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.Model;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes a type's columns, and how a row is read, written, moved and compared. */
final class ColumnsWriter {

  private final Model model;
  private final String row;
  private final String value;

  private ColumnsWriter(Model model) {
    this.model = model;
    row = model.unused("row");
    value = model.unused("value");
  }

  static TypeSpec write(Model model) {
    return new ColumnsWriter(model).write();
  }

  /** Returns the expression for a component of a row, with {@code owner} before its column. */
  static CodeBlock read(Component component, String owner, String row) {
    CodeBlock cell = CodeBlock.of("$L$L[$L]", owner, component.column(), row);
    TypeName type = component.typeName();
    return type.withoutAnnotations().equals(component.cell())
        ? cell
        : CodeBlock.of("($T) $L", type, cell);
  }

  private TypeSpec write() {
    var type =
        model
            .start(TypeSpec.classBuilder(model.named(Model.COLUMNS)), false)
            .addJavadoc("One array for each component of {@link $T}.\n", model.rawElement())
            .addModifiers(Modifier.FINAL)
            .superclass(ParameterizedTypeName.get(Riffle.COLUMNS, model.element()));
    for (Component component : model.usableComponents()) {
      type.addField(
          FieldSpec.builder(ArrayTypeName.of(component.cell()), component.column())
              .initializer("{}")
              .build());
    }
    Stream.of(stage(), set(), get(), swap(), resize(), release(), arrays(), schema())
        .forEach(method -> type.addMethod(method.build()));
    if (model.shape().plainEquals()) {
      type.addMethods(new RowEquality(model).methods());
    }
    return type.build();
  }

  /** Writes a new row, but leaves it to the container to take it in. */
  private MethodSpec.Builder stage() {
    var method =
        MethodSpec.methodBuilder("stage")
            .addParameters(model.parameters())
            .returns(model.generic(Model.COLUMNS));
    if (model.shape().plainConstructor()) {
      method.addStatement("int $L = beginRow()", row).addCode(storeVariables());
    } else {
      method
          .addStatement("$T $L = $L", model.element(), value, model.construct(model.arguments()))
          .addStatement("set(beginRow(), $L)", value);
    }
    return method.addStatement("return this");
  }

  /**
   * Returns the method that stores an element. It calls every accessor before a column changes,
   * since one that the user wrote may throw.
   */
  private MethodSpec.Builder set() {
    var method = override("set", row).addParameter(model.element(), value);
    for (Component component : model.usableComponents()) {
      method.addStatement(
          "$T $L = $L.$L()", component.cell(), component.name(), value, component.accessor());
    }
    return method.addCode(storeVariables());
  }

  /**
   * Returns statements that store variables in the columns. They cannot be a method, since the
   * components alone may be as many parameters as Java allows.
   */
  private CodeBlock storeVariables() {
    var code = CodeBlock.builder();
    model
        .usableComponents()
        .forEach(c -> code.addStatement("this.$L[$L] = $L", c.column(), row, c.name()));
    return code.build();
  }

  private MethodSpec.Builder get() {
    return override("get", "row")
        .returns(model.element())
        .addStatement(
            "return $L", model.construct(model.each(component -> read(component, "", "row"))));
  }

  private MethodSpec.Builder swap() {
    var method = override("swap", "i", "j");
    for (Component component : model.usableComponents()) {
      method
          .addStatement("$T $LHeld = $L[i]", component.cell(), component.name(), component.column())
          .addStatement("$1L[i] = $1L[j]", component.column())
          .addStatement("$L[j] = $LHeld", component.column(), component.name());
    }
    return method;
  }

  private MethodSpec.Builder resize() {
    var method = override("resize", "capacity");
    model
        .usableComponents()
        .forEach(
            c -> method.addStatement("$1L = $2T.copyOf($1L, capacity)", c.column(), Arrays.class));
    return method;
  }

  private MethodSpec.Builder release() {
    var method = override("release", "from", "to");
    model.usableComponents().stream()
        .filter(component -> !component.isPrimitive())
        .forEach(c -> method.addStatement("$T.fill($L, from, to, null)", Arrays.class, c.column()));
    return method;
  }

  private MethodSpec.Builder arrays() {
    return override("arrays")
        .returns(Object[].class)
        .addStatement(
            "return new $T[] {$L}", Object.class, model.each(c -> CodeBlock.of("$L", c.column())));
  }

  private MethodSpec.Builder schema() {
    String schema =
        model.usableComponents().stream()
            .map(component -> component.kind() + " " + component.name())
            .collect(Collectors.joining(", "));
    return override("schema").returns(String.class).addStatement("return $S", schema);
  }

  static MethodSpec.Builder override(String name, String... intParameters) {
    var method =
        MethodSpec.methodBuilder(name)
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PROTECTED);
    Arrays.stream(intParameters).forEach(parameter -> method.addParameter(int.class, parameter));
    return method;
  }
}
