package dev.riffle.processor.write;

import com.palantir.javapoet.ClassName;

/** The classes of Riffle that generated code names. */
final class Riffle {
  static final ClassName RANDOM_COLLECTION = ClassName.get("dev.riffle.api", "RandomCollection");
  static final ClassName OUTPUT_ITERATOR = ClassName.get("dev.riffle.api", "OutputIterator");
  static final ClassName RANDOMNESS = ClassName.get("dev.riffle.random", "Randomness");
  static final ClassName OUTPUTS = ClassName.get("dev.riffle.iterator", "Outputs");
  static final ClassName ROW_OUTPUT = container("RowOutput");
  static final ClassName ROW_VIEW = container("RowView");
  static final ClassName ROW_ITERATOR = container("RowIterator");
  static final ClassName NULLABLE_STREAM = ClassName.get("dev.riffle.kotlin", "NullableStream");
  static final ClassName COLUMNS = container("Columns");
  static final ClassName FACTORY = container("ContainerFactory");

  private Riffle() {}

  static ClassName container(String name) {
    return ClassName.get("dev.riffle.container", name);
  }
}
