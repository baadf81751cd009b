package dev.riffle.sampling;

import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.random.internal.RandomSource;

/**
 * Says which values of a stream enter a uniform reservoir, by Li's algorithm L ("Reservoir-Sampling
 * Algorithms of Time Complexity O(n(1 + log(N/n)))", 1994). It is as if each value had a uniform
 * key and the lowest keys stayed, but only the highest of those keys is ever drawn.
 */
final class GeometricSkips {
  /** The number of values that will have been seen just before the next one enters. */
  private long next;

  /** The number of values that are still to be passed over. */
  long left;

  /** The highest key in a full reservoir. */
  private double threshold = 1;

  /** Returns the state of a reservoir of some size that has seen a number of values. */
  static GeometricSkips after(long seen, int size, RandomSource engine) {
    var skips = new GeometricSkips();
    skips.next = seen;
    if (seen >= size) {
      // The kth lowest of n uniform keys, from the gaps between the k lowest.
      double logRest = 0;
      for (int i = 0; i < size; i++) {
        logRest += StrictMath.log(engine.openUnit()) / (double) (seen - i);
      }
      skips.aim(-StrictMath.expm1(logRest), size == 0 ? 0.5 : engine.openUnit());
    }
    return skips;
  }

  long seen() {
    return next - left;
  }

  GeometricSkips copy() {
    var copy = new GeometricSkips();
    copy.next = next;
    copy.left = left;
    copy.threshold = threshold;
    return copy;
  }

  /** Counts the value that enters, and returns its slot. If the engine fails, nothing changes. */
  int admit(int size, RandomSource engine) {
    int slot = engine.below((int) Math.min(next + 1, size));
    if (next + 1 < size) {
      next++;
      return slot;
    }
    double lower = threshold * StrictMath.exp(StrictMath.log(engine.openUnit()) / size);
    double unit = engine.openUnit();
    next++;
    aim(lower, unit);
    return slot;
  }

  /**
   * Sets the threshold, and draws how many values to skip. The number of keys in a row that are
   * above the threshold is geometric.
   */
  private void aim(double newThreshold, double unit) {
    threshold = Math.abs(newThreshold);
    left =
        Math.min(
            (long) (StrictMath.log(unit) / StrictMath.log1p(-threshold)),
            Long.MAX_VALUE - 1 - next);
    next += left;
  }

  void save(State state) {
    state.add(seen()).add(left).addDouble(threshold);
  }

  static GeometricSkips restore(StateReader in, int size) {
    var skips = new GeometricSkips();
    long seen = Sizes.checkCount(in.nextLong());
    skips.left = Sizes.checkCount(in.nextLong());
    skips.next = Math.addExact(seen, skips.left);
    skips.threshold = in.nextDouble();
    boolean possible = seen < size ? skips.left == 0 : size > 0 || skips.next == Long.MAX_VALUE - 1;
    if (!possible
        || skips.next == Long.MAX_VALUE
        || !(skips.threshold >= 0 && skips.threshold <= 1)) {
      throw new IllegalArgumentException(
          "no reservoir skips "
              + skips.left
              + " after "
              + seen
              + " at threshold "
              + skips.threshold);
    }
    return skips;
  }
}
