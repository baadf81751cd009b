package dev.riffle.processor.write;

import static dev.riffle.processor.write.ContainerWriter.method;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.riffle.processor.model.Component;
import dev.riffle.processor.model.ContainerKind;
import dev.riffle.processor.model.Model;
import dev.riffle.processor.model.WeightSource;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the class {@code Row} of a slot map or a bag, and the methods that hand out rows. */
final class RowWriter {
  private final Model model;
  private final ContainerKind kind;
  private final ClassName rawRow;
  private final TypeName row;

  RowWriter(Model model, ContainerKind kind) {
    this.model = model;
    this.kind = kind;
    rawRow = model.named(kind.suffix).nestedClass(Model.ROW);
    row = model.withVariables(rawRow);
  }

  /** Returns the container's methods. */
  List<MethodSpec> methods() {
    return List.of(
        method("row", "Returns the row of the element that has a handle.")
            .addParameter(long.class, "handle")
            .returns(row)
            .addStatement("return new $T(this, columns.rowOf(handle))", row)
            .build(),
        method("pickRow", "Returns the row of the element that {@link #pick()} would give.")
            .returns(row)
            .addStatement("return new $T(this, columns.pickRow())", row)
            .build(),
        method(
                "rows",
                "Returns a row for each element, in random order. The iterator supports remove.")
            .returns(ParameterizedTypeName.get(ClassName.get(Iterable.class), row))
            .addCode("return () -> $L;\n", iterator())
            .build());
  }

  private TypeSpec iterator() {
    return TypeSpec.anonymousClassBuilder("this")
        .superclass(ParameterizedTypeName.get(Riffle.ROW_ITERATOR, row))
        .addMethod(
            MethodSpec.methodBuilder("next")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(row)
                .addStatement("return new $T($T.this, nextSlot())", row, model.named(kind.suffix))
                .build())
        .build();
  }

  TypeSpec rowClass() {
    var type =
        TypeSpec.classBuilder(rawRow)
            .addJavadoc(
                """
                A view of one element, through which its components change in place.

                <p>A setter skips none of the type's checks, and changes nothing if one fails. It may be
                called during any traversal.$L

                <p>Once the container gains, loses or reorders elements, an older row throws
                {@link $T}. Keep its {@link #handle} instead.
                """,
                kind == ContainerKind.BAG ? " It reads the element's weight again." : "",
                ConcurrentModificationException.class)
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addTypeVariables(model.variables())
            .superclass(Riffle.ROW_VIEW)
            .addField(model.generic(Model.COLUMNS), "columns", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(model.generic(kind.suffix), "container")
                    .addParameter(int.class, "slot")
                    .addStatement("super(container, slot)")
                    .addStatement("columns = container.columns")
                    .build())
            .addMethod(
                method("get", "Constructs the element from its present components.")
                    .returns(model.element())
                    .addStatement("return columns.get(slot())")
                    .build());
    model
        .usableComponents()
        .forEach(component -> type.addMethod(getter(component)).addMethod(setter(component)));
    return type.build();
  }

  private static MethodSpec getter(Component component) {
    return method(component.getter(), "Returns the element's {@code " + component.property() + "}.")
        .addAnnotations(component.nullness())
        .returns(component.typeName())
        .addStatement("return $L", ColumnsWriter.read(component, "columns.", "slot()"))
        .build();
  }

  private MethodSpec setter(Component component) {
    return method(component.setter(), "Changes the element's {@code " + component.property() + "}.")
        .addParameter(
            ParameterSpec.builder(component.typeName(), "value")
                .addAnnotations(component.nullness())
                .build())
        .addStatement("int row = slot()")
        .addCode(model.shape().doubt() == null ? changeOne(component) : changeAll(component))
        .build();
  }

  /**
   * Returns the body of a setter, for a type that keeps its constructor's arguments as they are.
   */
  private CodeBlock changeOne(Component component) {
    var code = CodeBlock.builder();
    Component weight = kind == ContainerKind.BAG ? weight().component() : null;
    if (model.shape().plainConstructor() && (kind != ContainerKind.BAG || weight != null)) {
      if (weight != null) {
        code.addStatement("reweigh($L)", afterChange(weight, component));
      }
      return code.addStatement("columns.$L[row] = value", component.column()).build();
    }
    if (kind == ContainerKind.BAG) {
      code.addStatement("reweigh($L.$L)", changedElement(component), weight().access());
    } else {
      code.add("// The constructor may refuse the value.\n")
          .addStatement(changedElement(component));
    }
    // The user's code has run, and may have changed the container.
    return code.addStatement("columns.$L[slot()] = value", component.column()).build();
  }

  /** Returns the body of a setter, for a type whose constructor may change any component. */
  private CodeBlock changeAll(Component component) {
    var code =
        CodeBlock.builder()
            .addStatement("$T changed = $L", model.element(), changedElement(component));
    if (kind != ContainerKind.BAG) {
      return code.addStatement("columns.set(slot(), changed)").build();
    }
    return code.addStatement("double weight = checkedWeight(changed.$L)", weight().access())
        .addStatement("columns.set(slot(), changed)")
        .addStatement("reweigh(weight)")
        .build();
  }

  private CodeBlock changedElement(Component changed) {
    return model.construct(model.each(component -> afterChange(component, changed)));
  }

  private static CodeBlock afterChange(Component component, Component changed) {
    return component.equals(changed)
        ? CodeBlock.of("value")
        : ColumnsWriter.read(component, "columns.", "row");
  }

  private WeightSource weight() {
    return Objects.requireNonNull(model.weight());
  }
}
