package dev.riffle.container.storage;

/** What can be done with a container's elements without knowing their type. */
public interface Rows {
  /** Returns the bits by which the element in a slot is hashed. Equal elements have equal bits. */
  long bitsAt(int slot);

  /** Returns whether the elements in two slots are equal. */
  boolean same(int i, int j);

  /**
   * Sets whether strings are hashed by their characters under a secret, which is slower than their
   * own hash codes but cannot be made to collide. Returns whether that changed any bits.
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

  /** Takes the first slots of other rows of the same kind. */
  default void copyFrom(Rows other, int size) {
    hashText(other.hashesTextSecretly());
    Object[] from = other.arrays();
    Object[] to = arrays();
    for (int i = 0; i < to.length; i++) {
      System.arraycopy(from[i], 0, to[i], 0, size);
    }
  }

  /** Returns a description of the arrays, which serialized data must match. */
  String schema();

  /** Checks a slot that was read from a stream. */
  void validate(int slot);
}
