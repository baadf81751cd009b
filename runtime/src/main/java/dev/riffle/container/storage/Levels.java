package dev.riffle.container.storage;

import dev.riffle.container.order.Chance;
import dev.riffle.internal.Bounded;
import dev.riffle.internal.Mix;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Chooses a slot by weight in constant expected time (Matias, Vitter and Ni, "Dynamic Generation of
 * Discrete Random Variates", 2003).
 *
 * <p>Each member of a level owns a stretch of a line, as wide as the power of two above its weight.
 * A random point falls in one stretch, and is kept if it is within the weight. Widths are whole
 * numbers and the last comparison takes as many bits as it needs, so the proportions are exact.
 */
final class Levels {
  /** Levels further than this below the top cannot reach the last bit of the total. */
  private static final int DEPTH_OF_TOTAL = 128;

  /** This many levels from the top down are told apart without a branch, which would be missed. */
  private static final int NEAR = 8;

  /** Where each of those levels starts on the line, and then where the last of them ends. */
  private final long[] starts = new long[NEAR + 1];

  /** By falling exponent. Some may be empty. */
  private Level[] levels = {};

  /** The index of the first level that has members, or the number of levels. */
  private int top;

  /** The length of the line. */
  private long width;

  private int members;

  /** The room for members in all levels. */
  private long room;

  int members() {
    return members;
  }

  /**
   * Returns the logarithm of the width of a member's stretch. Far below the top a stretch is still
   * 1 wide, which in a bag of the greatest size wastes an eighth of the points.
   */
  private int shift(Level level) {
    return Math.max(0, Level.PRECISION - (levels[top].exponent - level.exponent));
  }

  private long widthOf(Level level) {
    return (long) level.count << shift(level);
  }

  /** Returns the index of an exponent's level, or the complement of the index that it would get. */
  private int indexOf(int exponent) {
    int guess = levels.length == 0 ? -1 : levels[0].exponent - exponent;
    if (guess >= 0 && guess < levels.length && levels[guess].exponent == exponent) {
      return guess;
    }
    return search(exponent);
  }

  private int search(int exponent) {
    int from = 0;
    for (int to = levels.length; from < to; ) {
      int middle = (from + to) >>> 1;
      if (levels[middle].exponent > exponent) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from < levels.length && levels[from].exponent == exponent ? from : ~from;
  }

  /** Returns the level of a member's weight. */
  Level of(double weight) {
    return levels[indexOf(Level.exponent(weight))];
  }

  /** Makes room for a member with a positive weight, in a bag of some capacity. */
  void reserve(double weight, int capacity) {
    int index = indexOf(Level.exponent(weight));
    if (index < 0 || levels[index].count == levels[index].room()) {
      grow(Level.exponent(weight), capacity);
    }
  }

  private void grow(int exponent, int capacity) {
    // Members that pass through many levels would leave room behind in each.
    if (room > 4L * capacity + 256) {
      trim();
    }
    int index = indexOf(exponent);
    if (index < 0) {
      index = ~index;
      Level[] more = Arrays.copyOf(levels, levels.length + 1);
      System.arraycopy(levels, index, more, index + 1, levels.length - index);
      more[index] = new Level();
      more[index].exponent = exponent;
      levels = more;
      measureFrom(0);
    }
    Level level = levels[index];
    int before = level.room();
    level.resize(Math.min(Math.max(2, 2 * before), capacity + 1));
    room += level.room() - before;
  }

  /** Gives back all spare room. */
  void trim() {
    levels = Arrays.stream(levels).filter(level -> level.count > 0).toArray(Level[]::new);
    measureFrom(0);
    for (Level level : levels) {
      level.resize(level.count);
    }
    room = members;
  }

  /** Adds a member for which room was reserved, and returns its index in its level. */
  int add(int slot, double weight) {
    int index = indexOf(Level.exponent(weight));
    int position = levels[index].add(slot, weight);
    members++;
    if (index < top) {
      measureFrom(index);
    } else {
      widen(index, 1L << shift(levels[index]));
    }
    return position;
  }

  /** Removes a member, and returns the slot of the one that takes its index in its level. */
  int remove(int position, double weight) {
    int index = indexOf(Level.exponent(weight));
    int successor = levels[index].remove(position, weight);
    lost(index);
    return successor;
  }

  private void widen(int index, long change) {
    width += change;
    for (int k = 1; k <= NEAR; k++) {
      starts[k] += change & ((index - top - k) >> 31);
    }
  }

  private void lost(int index) {
    members--;
    widen(index, -1L << shift(levels[index]));
    if (levels[top].count == 0) {
      measureFrom(top);
    }
  }

  /** Finds the top level, and the length of the line in the units that it sets. */
  private void measureFrom(int index) {
    top = index;
    while (top < levels.length && levels[top].count == 0) {
      top++;
    }
    width = members;
    for (int i = top; i < levels.length && shift(levels[i]) > 0; i++) {
      width += widthOf(levels[i]) - levels[i].count;
    }
    for (int k = 0; k < NEAR; k++) {
      starts[k + 1] = starts[k] + (top + k < levels.length ? widthOf(levels[top + k]) : 0);
    }
  }

  void clear() {
    for (Level level : levels) {
      level.clear();
    }
    members = 0;
    measureFrom(0);
  }

  /** Returns a number that the sum of the weights is at most 2 to the power of. */
  int exponentOfTotal() {
    return members == 0 ? 0 : levels[top].exponent + 53 + 29;
  }

  /**
   * Returns the sum of the weights, times a power of two. It depends on them alone, not on how they
   * came about.
   */
  double total(int power) {
    double sum = 0;
    for (int i = top; i < levels.length; i++) {
      int depth = levels[top].exponent - levels[i].exponent;
      if (depth > DEPTH_OF_TOTAL) {
        break;
      }
      sum += levels[i].sum() * Double.longBitsToDouble((1023L - depth) << 52);
    }
    return members == 0 ? 0 : Math.scalb(sum, levels[top].exponent + power);
  }

  /** Returns a slot. There must be a member. */
  int pick(double[] weights, RandomGenerator engine) {
    return slotAt(choose(weights, engine));
  }

  /** Returns the slots that draws would give. It takes them from a copy, and writes nothing. */
  int[] sample(int count, double[] weights, RandomGenerator engine) {
    var rest = new Levels();
    rest.levels = levels.clone();
    rest.members = members;
    rest.measureFrom(top);
    int[] slots = new int[count];
    for (int i = 0; i < count; i++) {
      long choice = rest.choose(weights, engine);
      slots[i] = rest.slotAt(choice);
      int index = (int) (choice >>> 32);
      rest.levels[index] = rest.levels[index].without((int) choice);
      rest.lost(index);
    }
    return slots;
  }

  private int slotAt(long choice) {
    return Level.slot(levels[(int) (choice >>> 32)].member((int) choice));
  }

  /** Returns the index of a level in the high half, and that of a member in the low half. */
  private long choose(double[] weights, RandomGenerator engine) {
    // The offset leaves a random word random, and makes a constant generator try other points.
    for (long offset = 0; ; offset += Mix.GAMMA) {
      long word = (engine instanceof Chance own ? own.nextLong() : engine.nextLong()) + offset;
      long point = Math.multiplyHigh(word, width) + ((word >> 63) & width);
      int near = 0;
      for (int k = 1; k <= NEAR; k++) {
        near += (int) ((starts[k] - 1 - point) >>> 63);
      }
      point -= starts[near];
      int index = top + near;
      while (point >= widthOf(levels[index])) {
        point -= widthOf(levels[index++]);
      }
      int shift = shift(levels[index]);
      int position = (int) (point >>> shift);
      long member = levels[index].member(position);
      // Turning the stretch by a quarter keeps both ends of the line, for the extreme words.
      long stretch = 1L << shift;
      long fraction = (point + stretch / 4) & (stretch - 1);
      long limit = Level.leadingBits(member, shift);
      if ((fraction < limit || (fraction == limit && restFits(index, member, weights, engine)))
          && !Bounded.rejects(word * width, width)) {
        return (long) index << 32 | position;
      }
    }
  }

  /** Settles a tie on the leading bits of a weight, by comparing random bits with the others. */
  private boolean restFits(int index, long member, double[] weights, RandomGenerator engine) {
    int bits = 53 - Level.PRECISION + levels[top].exponent - levels[index].exponent;
    return Bounded.underFraction(engine, Level.significand(weights[Level.slot(member)]), 53, bits);
  }
}
