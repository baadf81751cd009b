package dev.riffle.algorithm.internal;

import dev.riffle.internal.Refusals;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.SumTree;
import java.util.function.IntToDoubleFunction;

/** Chooses indices by weights that come from a function, which is called once for each index. */
final class WeightedIndices {
  /** So many weights stay in the fastest cache, where an array of all of them would not. */
  private static final int BLOCK = 64;

  /** Up to here, a scan for each draw is faster than building a tree of sums. */
  private static final int MOST_WITHOUT_A_TREE = 16;

  private WeightedIndices() {}

  /**
   * Returns an index below a size, or -1 if no weight is above 0.
   *
   * <p>The weights lie end to end on a line, a block at a time. After each block, a uniform point
   * on the line so far replaces the choice if it falls within that block. An index with the weight
   * w is so chosen with the chance w / s at the total s, and then lasts up to the total t with the
   * chance s / t.
   */
  static int pick(int size, IntToDoubleFunction weightAt, RandomSource engine) {
    int count = Math.min(size, BLOCK);
    double[] ends = new double[count];
    double total = layOut(weightAt, 0, 0, ends, count);
    int chosen =
        total > 0 ? indexAt(SumTree.pointBelow(total, engine.nextLong()), ends, count) : -1;
    for (int first = count; first < size; first += count) {
      count = Math.min(size - first, BLOCK);
      double start = total;
      total = layOut(weightAt, first, start, ends, count);
      double point = SumTree.pointBelow(total, engine.nextLong());
      if (point >= start && total > 0) {
        chosen = first + indexAt(point, ends, count);
      }
    }
    return chosen;
  }

  /** Notes where each weight of a block ends on the line, and returns the last of those. */
  private static double layOut(
      IntToDoubleFunction weightAt, int first, double start, double[] ends, int count) {
    double total = start;
    for (int i = 0; i < count; i++) {
      total = add(total, weightAt.applyAsDouble(first + i), first + i);
      ends[i] = total;
    }
    return total;
  }

  /** Returns a total with one more weight, or refuses the weight. */
  private static double add(double total, double weight, int index) {
    double sum = total + weight;
    if (!(weight >= 0 && sum <= Double.MAX_VALUE)) {
      throw refusal(total, weight, index);
    }
    return sum;
  }

  private static IllegalArgumentException refusal(double total, double weight, int index) {
    String place = " at index " + index;
    return weight >= 0 && weight <= Double.MAX_VALUE
        ? Refusals.overflow(weight, place, total)
        : Refusals.badWeight(weight, place);
  }

  /**
   * Returns the first index that ends beyond a point, by a search that has no branch to predict.
   */
  private static int indexAt(double point, double[] ends, int count) {
    // Doubles that are not negative compare as their bits do.
    long bits = Double.doubleToRawLongBits(point);
    int low = 0;
    for (int length = count; length > 1; ) {
      int half = length >>> 1;
      long past = bits - Double.doubleToRawLongBits(ends[low + half - 1]);
      low += half & ~(int) (past >> 63);
      length -= half;
    }
    return low;
  }

  /** Returns the indices that {@code count} draws give. */
  static int[] sample(int size, IntToDoubleFunction weightAt, int count, RandomSource engine) {
    double[] weights = SumTree.newLevel(size);
    int zeros = 0;
    double total = 0;
    for (int index = 0; index < size; index++) {
      double weight = weightAt.applyAsDouble(index);
      total = add(total, weight, index);
      weights[index] = weight;
      if (weight == 0) {
        zeros++;
      }
    }
    Refusals.checkWeighted("sample", count, size, size - zeros);
    int[] drawn = new int[count];
    if (size <= MOST_WITHOUT_A_TREE) {
      drawByScans(weights, total, drawn, engine);
    } else {
      drawFromTree(new SumTree(weights), drawn, engine);
    }
    return drawn;
  }

  /** Scans the remaining weights for each draw. */
  private static void drawByScans(
      double[] weights, double total, int[] drawn, RandomSource engine) {
    double lastSum = total;
    double left = total;
    for (int i = 0; i < drawn.length; i++) {
      // Once most of a sum has been subtracted, its rounding errors are large beside what is left.
      if (left <= lastSum / 8) {
        lastSum = 0;
        for (double weight : weights) {
          lastSum += weight;
        }
        left = lastSum;
      }
      drawn[i] = scanTo(SumTree.pointBelow(left, engine.nextLong()), weights);
      left -= weights[drawn[i]];
      weights[drawn[i]] = 0;
    }
  }

  /**
   * Returns the index at a point, or the last with a weight if rounding has put it past them all.
   */
  private static int scanTo(double point, double[] weights) {
    double end = 0;
    for (int index = 0; index < weights.length; index++) {
      end += weights[index];
      if (end > point) {
        return index;
      }
    }
    int last = weights.length - 1;
    while (weights[last] == 0) {
      last--;
    }
    return last;
  }

  private static void drawFromTree(SumTree tree, int[] drawn, RandomSource engine) {
    for (int i = 0; i < drawn.length; i++) {
      drawn[i] = tree.slotOf(engine.nextLong());
      tree.set(drawn[i], 0);
    }
  }
}
