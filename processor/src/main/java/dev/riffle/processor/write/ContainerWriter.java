package dev.riffle.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.riffle.processor.model.ContainerKind;
import dev.riffle.processor.model.Model;
import dev.riffle.processor.model.RowClash;
import dev.riffle.processor.model.WeightSource;
import java.util.Arrays;
import java.util.Collection;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the class of a container. */
final class ContainerWriter {
  private final Model model;
  private final ContainerKind kind;
  private final TypeName self;
  private final TypeSpec.Builder type;

  private ContainerWriter(Model model, ContainerKind kind) {
    this.model = model;
    this.kind = kind;
    self = model.generic(kind.suffix);
    type = model.start(TypeSpec.classBuilder(model.named(kind.suffix)), true);
  }

  static TypeSpec write(Model model, ContainerKind kind) {
    return new ContainerWriter(model, kind).write();
  }

  private TypeSpec write() {
    type.addJavadoc("A $L of {@link $T} in random order.\n\n", kind.noun, model.rawElement())
        .addJavadoc(
            "<p>The type is stored $L, because $L.\n",
            model.columns() ? "in columns" : "by reference",
            model.reason())
        .addModifiers(Modifier.FINAL)
        .superclass(ParameterizedTypeName.get(Riffle.container(kind.suffix), model.element()))
        .addField(serialVersion());
    addConstructors();
    if (model.hasComponents()) {
      type.addMethods(new ComponentMethods(model, kind).all())
          .addMethods(new StreamWriter(model).methods());
    }
    if (model.hasNullableStreams()) {
      type.addSuperinterface(model.generic(Model.STREAMS));
    }
    if (kind.hasHandles() && model.columns()) {
      addRows();
    }
    if (kind == ContainerKind.BAG) {
      addWeight(Objects.requireNonNull(model.weight()));
    }
    return type.addType(factory()).build();
  }

  private void addRows() {
    RowClash clash = model.rowClash();
    if (clash == null) {
      var rows = new RowWriter(model, kind);
      type.addMethods(rows.methods()).addType(rows.rowClass());
    } else {
      type.addJavadoc("\n<p>It has no rows, because $L.\n", clash.reason());
    }
  }

  private void addConstructors() {
    type.addMethod(
        constructor("Creates an empty $L, whose seed derives from the root seed.\n")
            .addStatement("this($T.unseeded())", Riffle.RANDOMNESS)
            .build());
    var seeded =
        constructor("Creates an empty $L.\n").addParameter(Riffle.RANDOMNESS, "randomness");
    if (model.columns()) {
      TypeName columns = model.generic(Model.COLUMNS);
      type.addField(columns, "columns", Modifier.PRIVATE, Modifier.FINAL, Modifier.TRANSIENT)
          .addMethod(seeded.addStatement("this(randomness, new $T())", columns).build())
          .addMethod(
              MethodSpec.constructorBuilder()
                  .addModifiers(Modifier.PRIVATE)
                  .addParameter(Riffle.RANDOMNESS, "randomness")
                  .addParameter(columns, "columns")
                  .addStatement(superCall("columns"))
                  .addStatement("this.columns = columns")
                  .build());
    } else {
      type.addMethod(seeded.addStatement(superCall("null")).build());
    }
    TypeName values =
        ParameterizedTypeName.get(
            ClassName.get(Collection.class), WildcardTypeName.subtypeOf(model.element()));
    type.addMethod(
        constructor("Creates a $L of the values. Its seed derives from the root seed.\n")
            .addParameter(values, "values")
            .addStatement("this(values, $T.unseeded())", Riffle.RANDOMNESS)
            .build());
    type.addMethod(
        constructor("Creates a $L of the values.\n")
            .addParameter(values, "values")
            .addParameter(Riffle.RANDOMNESS, "randomness")
            .addStatement("this(randomness)")
            .addStatement("addAll(values)")
            .build());
    type.addMethod(of())
        .addMethod(narrowed("copy", "").build())
        .addMethod(
            narrowed("copy", "randomness").addParameter(Riffle.RANDOMNESS, "randomness").build())
        .addMethod(narrowed("copy", "seed").addParameter(long.class, "seed").build())
        .addMethod(narrowed("snapshot", "").build());
  }

  private MethodSpec.Builder constructor(String javadoc) {
    return MethodSpec.constructorBuilder()
        .addJavadoc(javadoc, kind.noun)
        .addModifiers(Modifier.PUBLIC);
  }

  private CodeBlock superCall(String columns) {
    return CodeBlock.of("super(randomness, new $T(), $L)", factoryName(), columns);
  }

  /** Starts an override that gives an inherited method the generated class as its result. */
  private MethodSpec.Builder narrowed(String name, String argument) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC)
        .returns(self)
        .addStatement("return ($T) super.$L($L)", self, name, argument);
  }

  private MethodSpec of() {
    var method =
        method(
                "of",
                "Returns a " + kind.noun + " of the values. Its seed derives from the root seed.")
            .addModifiers(Modifier.STATIC)
            .addTypeVariables(model.variables())
            .addParameter(ArrayTypeName.of(model.element()), "values")
            .varargs()
            .returns(self)
            .addStatement("return new $T($T.asList(values))", self, Arrays.class);
    if (!model.variables().isEmpty()) {
      method
          .addAnnotation(SafeVarargs.class)
          .addAnnotation(
              AnnotationSpec.builder(SuppressWarnings.class)
                  .addMember("value", "$S", "varargs")
                  .build());
    }
    return method.build();
  }

  private void addWeight(WeightSource weight) {
    if (weight.canChange()) {
      type.addJavadoc(
          """

          <p>An element's weight can change, but the bag reads it only when the element is added or set.
          Call {@code set(handle, element)} after a change.
          """);
    }
    type.addMethod(
        ColumnsWriter.override("weightOf")
            .addParameter(model.element(), "value")
            .addParameter(double.class, "otherwise")
            .returns(double.class)
            .addStatement("return value.$L", weight.access())
            .build());
  }

  private ClassName factoryName() {
    return model.named(kind.suffix).nestedClass(Model.FACTORY);
  }

  private TypeSpec factory() {
    var factory = TypeSpec.classBuilder(factoryName());
    if (model.hasComponents() && !model.columns()) {
      factory.addMethod(
          MethodSpec.methodBuilder("columns")
              .addAnnotation(Override.class)
              .addModifiers(Modifier.PUBLIC)
              .returns(
                  ParameterizedTypeName.get(
                      Riffle.COLUMNS, WildcardTypeName.subtypeOf(Object.class)))
              .addStatement("return new $T()", model.named(Model.COLUMNS))
              .build());
    }
    return factory
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addSuperinterface(Riffle.FACTORY)
        .addField(serialVersion())
        .addMethod(
            MethodSpec.methodBuilder("create")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameter(Riffle.RANDOMNESS, "randomness")
                .returns(
                    ParameterizedTypeName.get(
                        Riffle.RANDOM_COLLECTION, WildcardTypeName.subtypeOf(Object.class)))
                .addStatement("return new $T(randomness)", model.named(kind.suffix))
                .build())
        .build();
  }

  private static FieldSpec serialVersion() {
    return FieldSpec.builder(
            long.class, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .initializer("1")
        .build();
  }

  static MethodSpec.Builder method(String name, String javadoc) {
    return MethodSpec.methodBuilder(name).addJavadoc("$L\n", javadoc).addModifiers(Modifier.PUBLIC);
  }
}
