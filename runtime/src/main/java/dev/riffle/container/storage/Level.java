package dev.riffle.container.storage;

import dev.riffle.container.order.IndexArray;
import dev.riffle.internal.Bounded;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The slots whose weights have one binary exponent, and so differ by less than a factor of two. */
final class Level {
  /** The bits of a significand that a member keeps beside its slot. */
  static final int PRECISION = 33;

  private static final int SLOT_BITS = 64 - PRECISION;

  int exponent;
  int count;

  private long[] members = {};

  // The exact sum of the significands: that of their high bits, and that of their low 32.
  private long high;
  private long low;

  /** In a sample's own copy, where each member has moved. The members are those of the bag. */
  private @Nullable IndexArray moved;

  /** Returns the e for which a positive weight is its {@link #significand} times 2^e. */
  static int exponent(double weight) {
    return (int) (normalBits(weight) >> 52) - 1075;
  }

  /** Returns a number from 2^52 up to but not including 2^53. */
  static long significand(double weight) {
    return (normalBits(weight) & ((1L << 52) - 1)) | (1L << 52);
  }

  /** Gives a subnormal number the bits that it would have if exponents went on below 0. */
  private static long normalBits(double weight) {
    return weight >= Double.MIN_NORMAL
        ? Double.doubleToRawLongBits(weight)
        : Double.doubleToRawLongBits(weight * 0x1p64) - (64L << 52);
  }

  static int slot(long member) {
    return (int) member & Integer.MAX_VALUE;
  }

  /** Returns the first bits of a member's significand. */
  static long leadingBits(long member, int count) {
    return member >>> SLOT_BITS >>> (PRECISION - count);
  }

  long member(int index) {
    return members[moved == null ? index : moved.get(index)];
  }

  void set(int index, int slot, double weight) {
    members[index] = (significand(weight) >>> (53 - PRECISION) << SLOT_BITS) | slot;
  }

  /** Adds a member, for which there is room, and returns its index. */
  int add(int slot, double weight) {
    set(count, slot, weight);
    high += significand(weight) >>> 32;
    low += significand(weight) & Bounded.LOW;
    return count++;
  }

  /** Removes a member, and returns the slot of the one that takes its index. */
  int remove(int index, double weight) {
    high -= significand(weight) >>> 32;
    low -= significand(weight) & Bounded.LOW;
    members[index] = members[--count];
    return slot(members[index]);
  }

  void clear() {
    count = 0;
    high = 0;
    low = 0;
  }

  /** Returns the sum of the significands. */
  double sum() {
    return high * 0x1p32 + (double) low;
  }

  int room() {
    return members.length;
  }

  void resize(int room) {
    if (room != members.length) {
      members = Arrays.copyOf(members, room);
    }
  }

  /** Returns a level that lacks a member, and leaves a bag's own level as it is. */
  Level without(int index) {
    if (moved != null) {
      moved.swap(index, --count);
      return this;
    }
    var copy = new Level();
    copy.exponent = exponent;
    copy.count = count;
    copy.members = members;
    copy.moved = new IndexArray(count);
    return copy.without(index);
  }
}
