package dev.riffle.container.storage;

import dev.riffle.internal.save.ColumnCopies;
import dev.riffle.random.internal.RandomSource;

/** The operations on a store of elements that do not need to know the elements' type. */
public interface UntypedStore {
  /** Returns the bits by which the element in a slot is hashed. Equal elements have equal bits. */
  long bitsAt(int slot);

  /** Returns whether the elements in two slots are equal. */
  boolean same(int i, int j);

  /** Exchanges the contents of two slots, which may be the same one. */
  void swap(int i, int j);

  /** Lets go of the element in a slot, and moves the one from {@code last} there. */
  void remove(int slot, int last);

  /** Extends the random order of the first {@code done} slots to {@code size}. */
  void shuffle(int done, int size, RandomSource engine);

  void resize(int capacity);

  /**
   * Chooses whether strings are hashed by their characters under a secret, which is slower than
   * their own hash codes but cannot be made to collide. Returns whether that changed any bits.
   */
  default boolean hashText(boolean secretly) {
    return false;
  }

  default boolean hashesTextSecretly() {
    return false;
  }

  /** Returns whether two elements that differ now can come to be equal. */
  default boolean isMutable() {
    return false;
  }

  /** Lets go of the references in the slots from {@code from} up to {@code to}. */
  void release(int from, int to);

  /** Returns the arrays in which the slots are stored. */
  Object[] arrays();

  /** Copies the first slots of another store of the same class. */
  default void copyFrom(UntypedStore other, int size) {
    hashText(other.hashesTextSecretly());
    ColumnCopies.copyFirst(other.arrays(), arrays(), size);
  }

  /** Returns a description of the arrays, which serialized data must match. */
  String schema();

  /** Checks a slot that came from a save. */
  void validate(int slot);
}
