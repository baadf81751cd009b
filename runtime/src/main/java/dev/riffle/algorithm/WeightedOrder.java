package dev.riffle.algorithm;

import dev.riffle.algorithm.internal.IntFisherYates;
import dev.riffle.internal.Elements;
import dev.riffle.random.internal.GeneratorSource;
import dev.riffle.random.internal.Ziggurat;
import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * The order of repeated draws by weight. Each index finishes after an exponential time with its
 * weight as the rate (Efraimidis and Spirakis, 2006), and the times are sorted.
 */
final class WeightedOrder {
  /** Below this, comparing is faster than counting digits. */
  private static final int FEWEST_FOR_RADIX = 600;

  private static final int DIGIT = 11;

  private WeightedOrder() {}

  /** Returns the indices of the weights, with those of weight 0 last and in a uniform order. */
  static int[] of(double[] weights, RandomGenerator engine) {
    Objects.requireNonNull(engine, "engine");
    int positive = 0;
    for (double weight : weights) {
      Elements.checkWeight(weight);
      positive += weight > 0 ? 1 : 0;
    }
    int[] order = new int[weights.length];
    long[] times = new long[weights.length];
    for (int i = 0, front = 0, back = positive; i < weights.length; i++) {
      order[weights[i] > 0 ? front++ : back++] = i;
      times[i] = weights[i] > 0 ? time(weights[i], engine) : 0;
    }
    sort(order, positive, times);
    IntFisherYates.shuffle(order, positive, 0, order.length - positive, GeneratorSource.of(engine));
    return order;
  }

  /**
   * Returns a time as the bits of a double with a wider exponent, so that no weight overflows it.
   */
  private static long time(double weight, RandomGenerator engine) {
    int exponent = Math.getExponent(weight);
    double fraction = Math.scalb(weight, -exponent);
    return (Double.doubleToRawLongBits(Ziggurat.exponential(engine) / fraction) >> 2)
        - ((long) exponent << 50);
  }

  /** Sorts by the 31 bits in which the times differ most, and then mends the few ties. */
  private static void sort(int[] order, int count, long[] times) {
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      least = Math.min(least, times[order[i]]);
      most = Math.max(most, times[order[i]]);
    }
    int shift = Math.max(0, 33 - Long.numberOfLeadingZeros(most - least));
    long[] ranks = new long[count];
    for (int i = 0; i < count; i++) {
      ranks[i] = (times[order[i]] - least) >>> shift << 32 | order[i];
    }
    ranks = sortByHighHalf(ranks);
    for (int i = 0; i < count; i++) {
      int index = (int) ranks[i];
      int at = i;
      for (;
          at > 0 && ranks[at - 1] >> 32 == ranks[i] >> 32 && times[order[at - 1]] > times[index];
          at--) {
        order[at] = order[at - 1];
      }
      order[at] = index;
    }
  }

  private static long[] sortByHighHalf(long[] ranks) {
    if (ranks.length < FEWEST_FOR_RADIX) {
      Arrays.sort(ranks);
      return ranks;
    }
    long[] from = ranks;
    long[] to = new long[ranks.length];
    for (int shift = 32; shift < 64; shift += DIGIT) {
      distribute(from, to, shift);
      long[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }

  /** Makes one pass of a radix sort. */
  private static void distribute(long[] from, long[] to, int shift) {
    int mask = (1 << DIGIT) - 1;
    int[] starts = new int[mask + 2];
    for (long rank : from) {
      starts[((int) (rank >>> shift) & mask) + 1]++;
    }
    for (int digit = 0; digit < mask; digit++) {
      starts[digit + 1] += starts[digit];
    }
    for (long rank : from) {
      to[starts[(int) (rank >>> shift) & mask]++] = rank;
    }
  }
}
