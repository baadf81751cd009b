package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.container.order.SlotOrder;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The orders of large traversals, at sizes where whole permutations cannot be counted. */
class SlotOrderTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 129, 1023, 1024, 1025, 2048, 2049, 5000, 65_537})
  void visitsEachSlotOnce(int size) {
    SlotOrder order = Shuffler.order(size, size);
    assertThat(IntStream.range(0, size).map(order::at).sorted().toArray())
        .isEqualTo(IntStream.range(0, size).toArray());
  }

  /** The distances put the two positions in one row and in one column of the keyed order's grid. */
  @ParameterizedTest
  @CsvSource({"500, 1", "1024, 1", "1024, 32", "1025, 1", "1500, 32", "2048, 1", "5000, 64"})
  void twoPositionsGetIndependentSlots(int size, int distance) {
    assertUniform(
        size - 1,
        300 * size,
        seed -> {
          SlotOrder order = Shuffler.order(size, seed);
          return Math.floorMod(order.at(distance) - order.at(0), size);
        });
    assertUniform(size, seed -> Shuffler.order(size, seed).at(0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1024, 1025, 100_000, Integer.MAX_VALUE - 8})
  void neighboursComeInEveryRelativeOrder(int size) {
    assertUniform(
        720,
        seed -> {
          SlotOrder order = Shuffler.order(size, seed);
          return IntStream.range(0, 6).boxed().sorted(Comparator.comparing(order::at)).toList();
        });
  }

  @Test
  void oddPermutationsAreAsCommonAsEvenOnes() {
    assertUniform(
        2,
        1000,
        seed -> {
          SlotOrder order = Shuffler.order(1024, seed);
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
