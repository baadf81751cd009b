package dev.riffle.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The operations that differ between the element types, such as equality and hashing. A template
 * calls one name, and javac picks the overload for each generated class.
 */
public final class Elements {
  private static final String NULL = "null elements are refused";

  private static final long SECRET = ThreadLocalRandom.current().nextLong();

  private Elements() {}

  public static boolean same(long a, long b) {
    return a == b;
  }

  public static boolean same(int a, int b) {
    return a == b;
  }

  public static boolean same(double a, double b) {
    return Double.doubleToLongBits(a) == Double.doubleToLongBits(b);
  }

  public static boolean same(Object element, @Nullable Object other) {
    return other != null && (element == other || other.equals(element));
  }

  /**
   * Returns the bits by which a value is hashed. Equal values have equal bits, and different
   * primitives have different bits.
   */
  public static long bits(long value) {
    return value;
  }

  public static long bits(double value) {
    return Double.doubleToLongBits(value);
  }

  public static long bits(@Nullable Object value) {
    return bits(value, false);
  }

  /**
   * Returns the bits by which an object is hashed. Boxed numbers and UUIDs give all their bits,
   * since their hash codes fold those and collide. A string gives its cached hash code, unless
   * {@code secretText} is set.
   */
  public static long bits(@Nullable Object value, boolean secretText) {
    if (value instanceof String text) {
      return secretText ? secretHash(text) : text.hashCode();
    }
    if (value instanceof Long number) {
      return number;
    }
    if (value instanceof Double number) {
      return Double.doubleToLongBits(number);
    }
    if (value instanceof UUID id) {
      return Mix.mix(id.getMostSignificantBits() + SECRET) + id.getLeastSignificantBits();
    }
    return Objects.hashCode(value);
  }

  private static long secretHash(String text) {
    long hash = SECRET + text.length();
    long chunk = 0;
    for (int i = 0; i < text.length(); i++) {
      chunk = chunk << 16 | text.charAt(i);
      if (i % 4 == 3) {
        hash = Mix.mix(hash + chunk);
      }
    }
    return Mix.mix(hash) + chunk;
  }

  /** Returns the hash code of the boxed value. */
  public static int hash(int value) {
    return value;
  }

  public static int hash(long value) {
    return Long.hashCode(value);
  }

  public static int hash(double value) {
    return Double.hashCode(value);
  }

  public static int hash(Object value) {
    return value.hashCode();
  }

  /**
   * Returns the text of an element, as the JDK's collections have it even if they hold themselves.
   */
  @SuppressWarnings("ReferenceEquality")
  public static String text(@Nullable Object value, Object owner) {
    return value == owner ? "(this Collection)" : String.valueOf(value);
  }

  public static String text(long value, Object owner) {
    return Long.toString(value);
  }

  public static String text(double value, Object owner) {
    return Double.toString(value);
  }

  /** Returns a value that a container may hold, or refuses it. */
  public static int checked(int value) {
    return value;
  }

  public static long checked(long value) {
    return value;
  }

  public static double checked(double value) {
    return value;
  }

  public static <E> E checked(E value) {
    return Objects.requireNonNull(value, NULL);
  }

  /** Refuses a weight that is negative or not finite. */
  public static void checkWeight(double weight) {
    if (!(weight >= 0 && weight <= Double.MAX_VALUE)) {
      throw Refusals.badWeight(weight, "");
    }
  }

  /** Checks a range of an array, and that a container may hold each value in it. */
  public static void checkAll(int[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
  }

  public static void checkAll(long[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
  }

  public static void checkAll(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
  }

  public static void checkAll(Object[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int i = from; i < to; i++) {
      if (values[i] == null) {
        throw new NullPointerException(NULL + ": index " + i);
      }
    }
  }

  /** Lets go of the reference at an index. */
  public static void release(int[] values, int index) {}

  public static void release(long[] values, int index) {}

  public static void release(double[] values, int index) {}

  public static void release(@Nullable Object[] values, int index) {
    values[index] = null;
  }

  /** Lets go of the references in a range. */
  public static void release(int[] values, int from, int to) {}

  public static void release(long[] values, int from, int to) {}

  public static void release(double[] values, int from, int to) {}

  public static void release(Object[] values, int from, int to) {
    Arrays.fill(values, from, to, null);
  }

  /**
   * Returns an array of a type with room for the elements in some slots. For ints, that is the
   * array of slots itself.
   */
  public static int[] roomFor(int[] slots, int[] type) {
    return slots;
  }

  public static long[] roomFor(int[] slots, long[] type) {
    return new long[slots.length];
  }

  public static double[] roomFor(int[] slots, double[] type) {
    return new double[slots.length];
  }

  @SuppressWarnings("unchecked")
  public static <E> E[] roomFor(int[] slots, E[] type) {
    return (E[]) new Object[slots.length];
  }

  /** Returns whether an object can be unboxed into an array of this type. */
  public static boolean fits(@Nullable Object value, int[] type) {
    return value instanceof Integer;
  }

  public static boolean fits(@Nullable Object value, long[] type) {
    return value instanceof Long;
  }

  public static boolean fits(@Nullable Object value, double[] type) {
    return value instanceof Double;
  }

  public static boolean fits(@Nullable Object value, Object[] type) {
    return value != null;
  }
}
