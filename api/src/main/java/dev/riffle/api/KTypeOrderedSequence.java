package dev.riffle.api;

import dev.riffle.processor.template.Template;
import java.util.NoSuchElementException;

/**
 * A span that can grow and shrink, as C++'s {@code vector} and {@code deque} can. It keeps its
 * order, and refuses null.
 *
 * @param <KType> the type of the elements
 */
@Template(nested = true)
public interface KTypeOrderedSequence<KType> extends KTypeSpan<KType> {
  /** Adds a value before all others, in constant amortized time. */
  default void addFirst(KType value) {
    insert(0, value);
  }

  /** Adds a value after all others, in constant amortized time. */
  void addLast(KType value);

  /**
   * Inserts a value before the element at an index, or at the end. Between two elements, the
   * amortized cost is the distance from the last such insertion.
   *
   * @throws IndexOutOfBoundsException if the index is negative or more than the size
   * @throws IllegalArgumentException if the sequence has its maximum size
   */
  void insert(int index, KType value);

  /**
   * Removes and returns the element at an index.
   *
   * @throws IndexOutOfBoundsException if there is no such element
   */
  KType removeAt(int index);

  /**
   * Removes and returns the first element, in constant time.
   *
   * @throws NoSuchElementException if the sequence is empty
   */
  KType removeFirst();

  /**
   * Removes and returns the last element, in constant time.
   *
   * @throws NoSuchElementException if the sequence is empty
   */
  KType removeLast();

  /** Removes all elements, and keeps the room they had. */
  void clear();

  /**
   * Makes room at the end for {@code capacity} elements in all.
   *
   * @throws IllegalArgumentException if {@code capacity} is negative or above the maximum size
   */
  void ensureCapacity(int capacity);
}
