package dev.riffle.sampling;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.testing.Fairness;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PermutationTest {
  /** The vectors come from a separate program that follows docs/sampling.md. They never change. */
  @ParameterizedTest
  @org.junit.jupiter.params.provider.CsvFileSource(resources = "/permutation.csv")
  void isFrozen(long size, long seed, long index, long value) {
    assertEquals(value, Permutation.of(size, seed).at(index));
    assertEquals(index, Permutation.of(size, seed).indexOf(value));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 255, 256, 257, 1000, 1025, 65_537, (1 << 20) + 1})
  void hasEachValueOnceAndFindsIt(int size) {
    Permutation order = Permutation.of(size, 1);
    long[] values = order.stream().parallel().toArray();
    assertEquals(size, values.length);
    assertThat(IntStream.range(0, size).allMatch(i -> order.indexOf(values[i]) == i)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 6})
  void allOrdersOfASmallSizeAreEquallyLikely(int size) {
    assertUniform(
        Fairness.factorial(size),
        seed -> Arrays.toString(Permutation.of(size, seed).stream().toArray()));
  }

  /** The distances put the two positions in one row and in one column of the grid. */
  @ParameterizedTest
  @CsvSource({
    "100, 1",
    "257, 1",
    "257, 16",
    "512, 1",
    "512, 16",
    "1024, 32",
    "1500, 1",
    "5000, 64"
  })
  void twoPositionsGetIndependentValues(int size, int distance) {
    assertUniform(
        size - 1,
        200 * size,
        seed -> {
          Permutation order = Permutation.of(size, seed);
          return Math.floorMod(order.at(distance) - order.at(0), size);
        });
    assertUniform(size, seed -> Permutation.of(size, seed).at(0));
  }

  @ParameterizedTest
  @ValueSource(longs = {257, 1 << 20, (1 << 20) + 1, 1_000_000_000_000L, 3L << 61, Long.MAX_VALUE})
  void neighboursAreUnrelatedAtAnySize(long size) {
    assertUniform(
        720,
        seed -> {
          Permutation order = Permutation.of(size, seed);
          return LongStream.range(0, 6).boxed().sorted(Comparator.comparing(order::at)).toList();
        });
    if (size > 1000) {
      Permutation order = Permutation.of(size, 1);
      assertUniform(1024, 100_000, i -> (order.at(2 * i) & 31) * 32 + (order.at(2 * i + 1) & 31));
      assertUniform(
          100,
          100_000,
          i ->
              List.of(
                  (int) (10.0 * order.at(2 * i) / size),
                  (int) (10.0 * order.at(2 * i + 1) / size)));
    }
  }

  @ParameterizedTest
  @CsvSource({"7, 1000", "256, 1000", "257, 1000", "1024, 1000", "4096, 300", "2097152, 12"})
  void oddPermutationsAreAsCommonAsEvenOnes(int size, int trials) {
    assertUniform(
        2,
        trials,
        seed -> {
          Permutation order = Permutation.of(size, seed);
          var seen = new BitSet();
          int cycles = 0;
          for (int start = 0; start < size; start = seen.nextClearBit(start), cycles++) {
            for (int at = start; !seen.get(at); at = (int) order.at(at)) {
              seen.set(at);
            }
          }
          return cycles % 2;
        });
  }

  @Test
  void refusesWhatIsOutsideItAndSplitsEvenly() {
    Permutation order = Permutation.of(1L << 40, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Permutation.of(-3, 1))
        .withMessageContaining("-3");
    assertThatThrownBy(() -> order.at(1L << 40))
        .isInstanceOf(IndexOutOfBoundsException.class)
        .hasMessageContaining("1099511627776");
    assertThrows(IndexOutOfBoundsException.class, () -> order.indexOf(-1));
    assertThat(order.stream().parallel().spliterator().trySplit().estimateSize())
        .isBetween(1L << 36, 1L << 39);
  }

  @ParameterizedTest
  @ValueSource(longs = {9, 1L << 40})
  void isStored(long size) throws Exception {
    Permutation order = Permutation.of(size, 42);
    assertThat(Serial.copy(order)).isEqualTo(order).isNotEqualTo(Permutation.of(size, 43));
    Serializer.KRYOS.forEach(kryo -> assertEquals(order.at(5), kryo.copy(order).at(5)));
    assertEquals(Permutation.of(1L << 40, 42), Serial.fixture("v1/Permutation"));
  }
}
