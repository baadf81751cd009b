package dev.riffle.processor;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import javax.lang.model.element.Modifier;

/** Writes the types through which a program passes an element as its components. */
final class RowWriter {
  static final String CONSUMER = "RowConsumer";
  static final String OUTPUT = "Output";

  private RowWriter() {}

  static TypeSpec consumer(Model model) {
    return model
        .start(TypeSpec.interfaceBuilder(model.named(CONSUMER)), true)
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
}
