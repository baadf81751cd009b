package dev.riffle.api;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A view of a range of an array, a list or a sequence, whose elements are reached by index. A write
 * to the span changes the container behind it, and the reverse. Once its container has gained or
 * lost elements, a span and its cursors throw {@link ConcurrentModificationException}.
 *
 * <p>Get a span from {@code Spans.of}. Do not implement this interface, since Riffle's algorithms
 * refuse other implementations.
 *
 * @param <KType> the type of the elements
 */
@Template(nested = true)
public interface KTypeSpan<KType> extends Iterable<KType> {
  /** Returns the number of elements. */
  int size();

  /** Returns whether there are no elements. */
  default boolean isEmpty() {
    return size() == 0;
  }

  /**
   * Returns an element.
   *
   * @throws IndexOutOfBoundsException if the index is not within the span
   */
  KType get(int index);

  /**
   * Replaces an element.
   *
   * @throws IndexOutOfBoundsException if the index is not within the span
   * @throws UnsupportedOperationException if the span is read-only
   */
  void set(int index, KType value);

  /**
   * Returns a view of the elements at {@code from} up to but not including {@code to}.
   *
   * @throws IndexOutOfBoundsException if the range is not within the span
   */
  KTypeSpan<KType> slice(int from, int to);

  /** Returns a view of the elements from last to first. */
  KTypeSpan<KType> reversed();

  /** Returns a view through which nothing can be set. */
  KTypeSpan<KType> readOnly();

  /** Returns a cursor at the first element. */
  KTypeCursor<KType> begin();

  /** Returns a cursor just past the last element. */
  default KTypeCursor<KType> end() {
    return begin().plus(size());
  }

  /** Returns a cursor at the last element, which runs towards the first. */
  default KTypeCursor<KType> rbegin() {
    return reversed().begin();
  }

  /** Returns where a cursor from {@link #rbegin} arrives after the first element. */
  default KTypeCursor<KType> rend() {
    return reversed().end();
  }

  /** Returns {@link #rbegin} of the read-only view. */
  default KTypeCursor<KType> crbegin() {
    return readOnly().rbegin();
  }

  /** Returns {@link #rend} of the read-only view. */
  default KTypeCursor<KType> crend() {
    return readOnly().rend();
  }

  /** Returns the elements in a new array. */
  @Only(PRIMITIVES)
  KType[] toArray();

  /** Returns the elements in a new list. */
  @Only(OBJECT)
  List<KType> toList();

  /** Returns a sequential stream of the elements. */
  Stream<KType> stream();

  @Only(PRIMITIVES)
  @Override
  Iterator<KType> iterator();

  /** Passes each element to an action, without boxing. */
  @Only(PRIMITIVES)
  @PrimitiveName("forEachKType")
  default void forEachPrimitive(Consumer<? super KType> action) {
    iterator().forEachRemaining(action);
  }
}
