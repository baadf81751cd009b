package dev.riffle.container;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;

import dev.riffle.algorithm.internal.DoubleShuffle;
import dev.riffle.algorithm.internal.IntShuffle;
import dev.riffle.algorithm.internal.LongShuffle;
import dev.riffle.algorithm.internal.Shuffle;
import dev.riffle.random.SplitMix64;
import java.util.List;
import java.util.random.RandomGenerator;

/** Gives the parallel arrays of a container one permutation, by the tuned shuffles. */
final class ArrayShuffles {
  private ArrayShuffles() {}

  /** Returns whether all arrays can be shuffled alike, which for several needs an engine's copy. */
  static boolean canShuffle(List<Object> arrays, RandomGenerator engine) {
    for (Object array : arrays) {
      if (!(array instanceof int[]
          || array instanceof long[]
          || array instanceof double[]
          || array instanceof Object[])) {
        return false;
      }
    }
    return arrays.size() == 1 || engine instanceof SplitMix64;
  }

  /** Extends the random order of the first {@code done} slots to {@code size}. */
  static void shuffle(List<Object> arrays, int done, int size, RandomGenerator engine) {
    int left = arrays.size();
    for (Object array : arrays) {
      RandomGenerator source = --left > 0 ? ((SplitMix64) engine).copy() : engine;
      if (array instanceof int[] ints) {
        IntShuffle.shuffle(SEQUENTIAL, ints, 0, done, size, source);
      } else if (array instanceof long[] longs) {
        LongShuffle.shuffle(SEQUENTIAL, longs, 0, done, size, source);
      } else if (array instanceof double[] doubles) {
        DoubleShuffle.shuffle(SEQUENTIAL, doubles, 0, done, size, source);
      } else {
        Shuffle.shuffle(SEQUENTIAL, (Object[]) array, 0, done, size, source);
      }
    }
  }
}
