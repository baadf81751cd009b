package dev.riffle.api;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The bodies of the interfaces' default methods. They serve classes outside Riffle, since Riffle's
 * own classes override those methods.
 */
@Template
final class KTypeDefaults {
  private KTypeDefaults() {}

  static UnsupportedOperationException lacks(Object container, String method) {
    return new UnsupportedOperationException(container.getClass().getName() + " has no " + method);
  }

  @SuppressWarnings("unchecked")
  static <KType> @Several List<KType> repeat(int count, Supplier<KType> pick) {
    if (count < 0) {
      throw new IllegalArgumentException("count is negative: " + count);
    }
    KType[] values = (KType[]) new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = pick.get();
    }
    return several(values);
  }

  @Only(OBJECT)
  private static <KType> List<KType> several(KType[] values) {
    return new ArrayList<>(Arrays.asList(values));
  }

  @Only(PRIMITIVES)
  @PrimitiveName("several")
  @SuppressWarnings("UnusedMethod")
  private static <KType> KType[] severalPrimitives(KType[] values) {
    return values;
  }

  static <KType> Optional<KType> first(@Several List<KType> values, Predicate<? super KType> test) {
    for (KType value : values) {
      if (test.test(value)) {
        return Optional.<KType>of(value);
      }
    }
    return Optional.<KType>empty();
  }
}
