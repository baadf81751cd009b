package dev.riffle.processor.template;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The names that the JDK and the API give to the primitive specializations of types and methods.
 */
final class NameTable {
  /** The primitive counterpart of each type. A type with a nested {@code OfInt} needs no entry. */
  private static final Map<String, String> TYPES =
      Map.of(
          "Consumer",
          "java.util.function.KTypeConsumer",
          "Function",
          "java.util.function.KTypeFunction",
          "Predicate",
          "java.util.function.KTypePredicate",
          "Supplier",
          "java.util.function.KTypeSupplier",
          "UnaryOperator",
          "java.util.function.KTypeUnaryOperator",
          "Optional",
          "java.util.OptionalKType",
          "Stream",
          "java.util.stream.KTypeStream",
          "Iterator",
          "java.util.PrimitiveIterator",
          "DistinctCollection",
          "dev.riffle.api.RandomCollection",
          "KTypeUnboxedCollection",
          "dev.riffle.api.RandomCollection");

  private NameTable() {}

  /**
   * Returns the class that holds the primitive specialization of a type, or null if there is none.
   */
  static @Nullable String classFor(String type, Specialization specialization) {
    String name = TYPES.get(type);
    return name == null ? null : specialization.substitute(name);
  }

  /** Returns the primitive specialization's name for a method of a type. */
  static String method(String type, String method, Specialization specialization) {
    return switch (type + "." + method) {
      case "Iterator.next" -> "next" + specialization.prefix;
      case "Supplier.get", "Optional.get" -> "getAs" + specialization.prefix;
      case "UnaryOperator.apply" -> "applyAs" + specialization.prefix;
      case "IntStream.mapToObj" ->
          specialization == Specialization.INT ? "map" : "mapTo" + specialization.prefix;
      case "StreamSupport.stream" -> specialization.prefix.toLowerCase(Locale.ROOT) + "Stream";
      case "RandomCollection.forEach", "Span.forEach" -> "forEach" + specialization.prefix;
      default -> method;
    };
  }

  /** Corrects the names that do not follow the pattern. */
  static String regularize(String text) {
    return text.replace("UniformDoubleDistribution", "UniformRealDistribution")
        .replaceAll("\\b(Int|Long|Double)?Arithmetic\\b", "Arithmetic");
  }
}
