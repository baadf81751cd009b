package dev.riffle.api;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.function.Consumer;

/**
 * A destination that takes values one after another, as C++'s output iterators do. Any method that
 * takes a value can serve as one, such as {@code list::add}. An output is also a consumer, so a
 * stream can feed it.
 *
 * @param <KType> the type of the values
 */
@Template(nested = true)
@FunctionalInterface
public interface KTypeOutputIterator<KType> extends Consumer<KType> {
  /** Writes a value and moves past it. */
  void put(KType value);

  /** Does the same as {@link #put}. */
  @Override
  default void accept(KType value) {
    put(value);
  }

  /** Puts the values that an array has at the time of the call. */
  default void putAll(KType[] values) {
    reserve(values.length);
    for (KType value : values.clone()) {
      put(value);
    }
  }

  /**
   * Puts the values that a span has at the time of the call. Algorithms call this, so an output
   * that can take many values at once should override it. It must not keep the span.
   */
  @Only(OBJECT)
  default void putAll(KTypeSpan<? extends KType> values) {
    reserve(values.size());
    values.toList().forEach(this::put);
  }

  /**
   * Puts the values that a span has at the time of the call. Algorithms call this, so an output
   * that can take many values at once should override it. It must not keep the span.
   */
  @Only(PRIMITIVES)
  @PrimitiveName("putAll")
  default void putPrimitives(KTypeSpan<KType> values) {
    putAll(values.toArray());
  }

  /**
   * Puts a value several times.
   *
   * @throws IllegalArgumentException if {@code count} is negative or that many do not fit
   */
  default void putRepeated(KType value, int count) {
    reserve(count);
    for (int i = 0; i < count; i++) {
      put(value);
    }
  }

  /**
   * Announces that {@code count} more values will come, so that the output can grow once, or refuse
   * them before any is written.
   *
   * @throws IllegalArgumentException if {@code count} is negative or that many do not fit
   */
  default void reserve(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count is negative: " + count);
    }
  }
}
