package dev.riffle.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.riffle.processor.model.Model;
import javax.lang.model.element.Modifier;

/** Writes the types through which a program passes an element as its components. */
final class RowOutputWriter {

  private RowOutputWriter() {}

  static TypeSpec consumer(Model model) {
    return model
        .start(TypeSpec.interfaceBuilder(model.named(Model.CONSUMER)), true)
        .addJavadoc("Takes the components of a {@link $T}.\n", model.rawElement())
        .addAnnotation(FunctionalInterface.class)
        .addMethod(
            MethodSpec.methodBuilder("accept")
                .addJavadoc("Takes the components of one element.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .addParameters(model.parameters())
                .build())
        .build();
  }

  /** Returns a consumer that runs a statement. A lambda cannot take all that a constructor can. */
  static TypeSpec consumerThat(Model model, CodeBlock statement) {
    return TypeSpec.anonymousClassBuilder("")
        .addSuperinterface(model.generic(Model.CONSUMER))
        .addMethod(
            MethodSpec.methodBuilder("accept")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .addParameters(model.parameters())
                .addStatement(statement)
                .build())
        .build();
  }

  static TypeSpec output(Model model) {
    var target =
        ParameterSpec.builder(
                ParameterizedTypeName.get(Riffle.OUTPUT_ITERATOR, model.element()),
                model.unused("target"))
            .build();
    return model
        .start(TypeSpec.classBuilder(model.named(Model.OUTPUT)), true)
        .addJavadoc(
            "An output iterator that takes a {@link $T} whole or as its components.\n",
            model.rawElement())
        .addModifiers(Modifier.FINAL)
        .superclass(ParameterizedTypeName.get(Riffle.ROW_OUTPUT, model.element()))
        .addField(model.generic(Model.CONSUMER), "rows", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc(
                    "Creates an output that constructs an element for its target from each row.\n")
                .addModifiers(Modifier.PUBLIC)
                .addParameter(target)
                .addCode(
                    "this($N, $L);\n",
                    target,
                    consumerThat(
                        model,
                        CodeBlock.of("$N.put($L)", target, model.construct(model.arguments()))))
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(target)
                .addParameter(model.generic(Model.CONSUMER), "rows")
                .addStatement("super($N)", target)
                .addStatement("this.rows = rows")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("emplace")
                .addJavadoc("Puts the element with these components.\n")
                .addModifiers(Modifier.PUBLIC)
                .addParameters(model.parameters())
                .addStatement("this.rows.accept($L)", model.arguments())
                .build())
        .build();
  }
}
