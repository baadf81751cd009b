package dev.riffle.internal;

/** The limits on sizes, and how storage grows. */
public final class Sizes {
  /** The longest array that every JVM can allocate. */
  public static final int MAX = Integer.MAX_VALUE - 8;

  /** The most elements of a container that has an index, handles or weights. */
  public static final int MAX_WITH_PARTS = 1 << 29;

  private static final int FIRST_CAPACITY = 8;

  private Sizes() {}

  /** Returns a size that is from 0 to the maximum, or refuses it. */
  public static int check(long size, int maximum) {
    if (size < 0) {
      throw new IllegalArgumentException("size is negative: " + size);
    }
    if (size > maximum) {
      throw new IllegalArgumentException("size " + size + " is above the maximum of " + maximum);
    }
    return (int) size;
  }

  /** Returns the size after adding {@code count} elements, or refuses the count. */
  public static int afterAdding(int size, int count, int maximum) {
    if (checkCount(count) > maximum - size) {
      throw new IllegalArgumentException(
          "cannot add " + count + " elements to " + size + ": the maximum size is " + maximum);
    }
    return size + count;
  }

  /** Returns a count that is not negative, or refuses it. */
  public static int checkCount(int count) {
    return (int) checkCount((long) count);
  }

  public static long checkCount(long count) {
    if (count < 0) {
      throw new IllegalArgumentException("count is negative: " + count);
    }
    return count;
  }

  /** Returns the next capacity: at least what is needed, and at least twice the present one. */
  public static int grow(int capacity, int needed, int maximum) {
    return (int) Math.min(maximum, Math.max(needed, Math.max(FIRST_CAPACITY, 2L * capacity)));
  }
}
