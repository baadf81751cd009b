package dev.riffle.container.storage;

import dev.riffle.internal.Elements;
import org.jspecify.annotations.Nullable;

/**
 * The methods that generated columns implement. It is in this package so that the store can call
 * the protected methods, whose names and access are fixed by code that has been generated.
 *
 * @param <E> the type of the elements
 */
public abstract class AbstractColumns<E> {
  boolean secretText;

  protected AbstractColumns() {}

  /** Returns the element in a row. */
  protected abstract E get(int row);

  /** Puts an element in a row. */
  protected abstract void set(int row, E value);

  /** Exchanges the contents of two rows, which may be the same one. */
  protected abstract void swap(int i, int j);

  /** Changes the number of rows, keeping the contents. */
  protected abstract void resize(int capacity);

  /** Lets go of the references in the rows from {@code from} up to but not including {@code to}. */
  protected abstract void release(int from, int to);

  /** Returns the columns. */
  protected abstract Object[] arrays();

  /** Returns a description of the columns, which serialized data must match. */
  protected abstract String schema();

  /** Returns whether the element in a row equals a value. */
  protected abstract boolean holds(int row, @Nullable Object value);

  /** Returns whether the elements in two rows are equal. */
  protected abstract boolean sameSlots(int i, int j);

  /** Returns what {@link #hashSlot} would give if a row held the value. */
  protected abstract long hash(@Nullable Object value);

  /** Returns a hash of the element in a row. Equal elements have equal hashes. */
  protected abstract long hashSlot(int row);

  /** Returns the hash of a component that is an object. */
  protected final long hashComponent(@Nullable Object component) {
    return Elements.bits(component, secretText);
  }
}
