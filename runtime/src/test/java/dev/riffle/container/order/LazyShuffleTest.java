package dev.riffle.container.order;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.riffle.random.internal.SplitMixSource;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The orders of large traversals, at sizes where whole permutations cannot be counted. */
class LazyShuffleTest {
  private static LazyShuffle order(int size, long seed) {
    return new LazyShuffle(size, new SplitMixSource(seed));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 127, 128, 1000, 5000, 100_000})
  void orderIsTheSameHoweverItIsAskedFor(int size) {
    int[] whole = order(size, 1).whole();
    assertArrayEquals(whole, IntStream.range(0, size).map(order(size, 1)::at).toArray());
    LazyShuffle glanced = order(size, 1);
    assertThat(glanced.at(size / 300)).isEqualTo(whole[size / 300]);
    assertArrayEquals(whole, glanced.whole());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 129, 1023, 1024, 1025, 2048, 2049, 5000, 65_537})
  void visitsEachSlotOnce(int size) {
    LazyShuffle order = order(size, size);
    assertThat(IntStream.range(0, size).map(order::at).sorted().toArray())
        .isEqualTo(IntStream.range(0, size).toArray());
  }

  /** The distances reach both the single steps and the rest. */
  @ParameterizedTest
  @CsvSource({"100, 1", "256, 1", "256, 2", "500, 3", "1024, 1", "1025, 7", "5000, 38"})
  void twoPositionsGetIndependentSlots(int size, int distance) {
    assertUniform(
        size - 1,
        300 * size,
        seed -> {
          LazyShuffle order = order(size, seed);
          return Math.floorMod(order.at(distance) - order.at(0), size);
        });
    assertUniform(size, seed -> order(size, seed).at(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1024, 1025, 100_000, Integer.MAX_VALUE - 8})
  void neighboursComeInEveryRelativeOrder(int size) {
    assertUniform(
        720,
        seed -> {
          LazyShuffle order = order(size, seed);
          return IntStream.range(0, 6).boxed().sorted(Comparator.comparing(order::at)).toList();
        });
  }

  @Test
  void oddPermutationsAreAsCommonAsEvenOnes() {
    assertUniform(
        2,
        1000,
        seed -> {
          LazyShuffle order = order(1024, seed);
          var seen = new BitSet();
          int cycles = 0;
          for (int start = 0; start < 1024; start = seen.nextClearBit(start), cycles++) {
            for (int slot = start; !seen.get(slot); slot = order.at(slot)) {
              seen.set(slot);
            }
          }
          return cycles % 2;
        });
  }
}
