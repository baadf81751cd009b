package dev.riffle.container;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;

import dev.riffle.algorithm.internal.DoublePlacing;
import dev.riffle.algorithm.internal.DoubleShuffle;
import dev.riffle.algorithm.internal.IntPlacing;
import dev.riffle.algorithm.internal.IntShuffle;
import dev.riffle.algorithm.internal.LongPlacing;
import dev.riffle.algorithm.internal.LongShuffle;
import dev.riffle.algorithm.internal.Places;
import dev.riffle.algorithm.internal.Placing;
import dev.riffle.algorithm.internal.Shuffle;
import dev.riffle.random.SplitMix64;
import java.util.random.RandomGenerator;

/** Gives the parallel arrays of a container one permutation, by the tuned shuffles. */
final class ArrayShuffles {
  private ArrayShuffles() {}

  /** Returns whether all arrays can be shuffled alike, which for several needs an engine's copy. */
  static boolean canShuffle(Object[] arrays, RandomGenerator engine) {
    return hasForms(arrays) && (arrays.length == 1 || engine instanceof SplitMix64);
  }

  /** Returns whether all arrays are of the four types that the templates serve. */
  static boolean hasForms(Object[] arrays) {
    for (Object array : arrays) {
      if (!(array instanceof int[]
          || array instanceof long[]
          || array instanceof double[]
          || array instanceof Object[])) {
        return false;
      }
    }
    return true;
  }

  /** Swaps each slot from {@code from} up to {@code to} with its place. */
  static void place(Object[] arrays, int from, int to, Places places) {
    for (Object array : arrays) {
      if (array instanceof int[] ints) {
        IntPlacing.place(ints, from, to, places);
      } else if (array instanceof long[] longs) {
        LongPlacing.place(longs, from, to, places);
      } else if (array instanceof double[] doubles) {
        DoublePlacing.place(doubles, from, to, places);
      } else {
        Placing.place((Object[]) array, from, to, places);
      }
    }
  }

  /** Extends the random order of the first {@code done} slots to {@code size}. */
  static void shuffle(Object[] arrays, int done, int size, RandomGenerator engine) {
    int left = arrays.length;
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
