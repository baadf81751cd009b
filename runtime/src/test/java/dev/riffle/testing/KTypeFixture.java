package dev.riffle.testing;

import static dev.riffle.processor.template.Specialization.DOUBLE;
import static dev.riffle.processor.template.Specialization.INT;
import static dev.riffle.processor.template.Specialization.LONG;
import static dev.riffle.processor.template.Specialization.OBJECT;

import dev.riffle.api.OrderedSequence;
import dev.riffle.api.Span;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.iterator.KTypeArraySequence;
import dev.riffle.iterator.KTypeSpans;
import dev.riffle.iterator.internal.KTypeCountedIterator;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lets a test template speak of small numbers, whatever its element type. */
@Template
public abstract class KTypeFixture<KType> {
  @Only(OBJECT)
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  protected final KType value(int n) {
    return (KType) Integer.toString(n);
  }

  @Only(INT)
  @PrimitiveName("value")
  protected final int intValue(int n) {
    return n;
  }

  @Only(LONG)
  @PrimitiveName("value")
  protected final long longValue(int n) {
    return n;
  }

  @Only(DOUBLE)
  @PrimitiveName("value")
  protected final double doubleValue(int n) {
    return n;
  }

  protected final int number(KType value) {
    return (int) Double.parseDouble(String.valueOf(value));
  }

  protected final KType[] array(int... numbers) {
    KType[] values = KTypeArrayFactory.create(numbers.length);
    for (int i = 0; i < values.length; i++) {
      values[i] = value(numbers[i]);
    }
    return values;
  }

  protected final KType[] upTo(int size) {
    return array(IntStream.range(0, size).toArray());
  }

  protected final Span<KType> span(int... numbers) {
    return KTypeSpans.of(array(numbers));
  }

  protected final OrderedSequence<KType> sequence(int... numbers) {
    return KTypeArraySequence.of(array(numbers));
  }

  protected final List<Integer> numbers(Span<KType> span) {
    return IntStream.range(0, span.size()).mapToObj(i -> number(span.get(i))).toList();
  }

  protected final List<Integer> numbers(KType[] array) {
    return numbers(KTypeSpans.of(array));
  }

  /** Returns the numbers in a list of objects, or an array of primitives. */
  protected final List<Integer> numbersOfSeveral(Object several) {
    Object array = several instanceof List<?> list ? list.toArray() : several;
    return IntStream.range(0, Array.getLength(array))
        .mapToObj(i -> (int) Double.parseDouble(Array.get(array, i).toString()))
        .toList();
  }

  /** Returns an iterator of no collection, which has a number of a supplier's results. */
  protected final Iterator<KType> iterator(int count, Supplier<KType> values) {
    return new KTypeCountedIterator<>(count, values);
  }

  /** Returns what a printer writes for the numbers. */
  protected final String printed(int... numbers) {
    return Arrays.stream(numbers).mapToObj(n -> value(n) + " ").collect(Collectors.joining());
  }
}
