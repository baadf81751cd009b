package dev.riffle.api;

import dev.riffle.processor.template.Template;

/**
 * A position in a span, from its first element to just past its last. A cursor never moves: {@link
 * #plus} returns another. Offsets, distances and comparisons go in the cursor's own direction.
 *
 * <p>Cursors are equal if they have the same container, position and direction.
 *
 * @param <KType> the type of the elements
 */
@Template(nested = true)
public interface KTypeCursor<KType> extends Comparable<KTypeCursor<KType>> {
  /**
   * Returns the element at this cursor.
   *
   * @throws IndexOutOfBoundsException if the cursor is at the end
   */
  default KType get() {
    return get(0);
  }

  /**
   * Returns the element at an offset from here.
   *
   * @throws IndexOutOfBoundsException if that is outside the span
   */
  KType get(int offset);

  /** Replaces the element at this cursor. */
  default void set(KType value) {
    set(0, value);
  }

  /**
   * Replaces the element at an offset from here.
   *
   * @throws IndexOutOfBoundsException if that is outside the span
   * @throws UnsupportedOperationException if the span is read-only
   */
  void set(int offset, KType value);

  /**
   * Returns the cursor that is {@code steps} further on. A negative number goes back.
   *
   * @throws IndexOutOfBoundsException if that is before the span's beginning or past its end
   */
  KTypeCursor<KType> plus(int steps);

  /** Returns the cursor that is {@code steps} further back. */
  default KTypeCursor<KType> minus(int steps) {
    return plus(-steps);
  }

  /** Returns the number of steps from the span's first element in this direction. */
  int index();

  /**
   * Returns the cursor between the same two elements that runs the other way. A reverse cursor
   * reads the element just before its base, and the base of a forward cursor is a reverse one.
   */
  KTypeCursor<KType> base();

  /**
   * Returns the number of steps from here to another cursor.
   *
   * @throws IllegalArgumentException if it has another container or direction
   */
  int distanceTo(KTypeCursor<KType> other);

  /**
   * Returns a view of the elements from here up to but not including another cursor.
   *
   * @throws IllegalArgumentException if it has another container or direction
   * @throws IndexOutOfBoundsException if it comes before this one or is outside its span
   */
  KTypeSpan<KType> until(KTypeCursor<KType> end);

  @Override
  default int compareTo(KTypeCursor<KType> other) {
    return Integer.compare(0, distanceTo(other));
  }
}
