package dev.riffle.container;

import dev.riffle.algorithm.internal.Places;

/** What can be done with a container's storage without knowing the type of its elements. */
abstract class Rows {
  /** Changes the number of slots, keeping the contents. */
  protected abstract void resize(int capacity);

  /**
   * Lets go of the references in the slots from {@code from} up to but not including {@code to}.
   */
  protected abstract void release(int from, int to);

  /** Returns whether the elements in two slots are equal. */
  protected abstract boolean sameSlots(int i, int j);

  /** Returns a hash of the element in a slot. Equal elements have equal hashes. */
  protected abstract long hashSlot(int slot);

  /** Returns the arrays in which the slots are stored. */
  protected abstract Object[] arrays();

  /** Returns a description of the arrays, which serialized data must match. */
  protected abstract String schema();

  /** Swaps each slot from {@code from} up to {@code to} with its place. */
  abstract void place(int from, int to, Places places);

  /** Checks a slot that was read from a stream. */
  abstract void validate(int slot);
}
