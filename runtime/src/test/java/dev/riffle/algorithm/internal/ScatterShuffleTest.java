package dev.riffle.algorithm.internal;

import static dev.riffle.api.ExecutionPolicy.PARALLEL;
import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.internal.SplitMixSource;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Fairness;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the large shuffle with dimensions so small that whole permutations can be counted. */
class ScatterShuffleTest {
  @ParameterizedTest
  @CsvSource({"5, 1, 2, 1", "6, 2, 2, 2", "6, 3, 4, 1", "7, 2, 2, 2", "7, 1, 4, 4"})
  void allOrdersAreEquallyLikely(int size, int stripes, int buckets, int block) {
    var plan = new ScatterPlan(size, stripes, buckets, block);
    assertUniform(
        Fairness.factorial(size),
        seed -> {
          int[] values = IntStream.range(0, size).toArray();
          new IntScatterShuffle(values, 0, plan).run(SEQUENTIAL, new SplitMixSource(seed));
          return Arrays.toString(values);
        });
  }

  @Test
  void keepsEveryElementAndIgnoresThePolicyForAnyDimensions() {
    var random = new SplitMix64(1);
    for (int trial = 0; trial < 300; trial++) {
      int size = 1 + random.nextInt(5000);
      var plan =
          new ScatterPlan(
              size, 1 + random.nextInt(8), 1 << random.nextInt(9), 1 << random.nextInt(7));
      int[] values = IntStream.range(0, size + 6).toArray();
      int[] parallel = values.clone();
      new IntScatterShuffle(values, 3, plan).run(SEQUENTIAL, new SplitMixSource(trial));
      new IntScatterShuffle(parallel, 3, plan).run(PARALLEL, new SplitMixSource(trial));
      assertArrayEquals(values, parallel);
      Arrays.sort(values, 3, size + 3);
      assertArrayEquals(IntStream.range(0, size + 6).toArray(), values);
    }
  }

  @Tag(Allocation.TAG)
  @ParameterizedTest
  @ValueSource(ints = {3_000_000, (1 << 22) - 1, 1 << 22, 1 << 24})
  void takesAtMostAnEighthMoreMemory(int size) {
    int[] values = new int[size];
    assertThat(Allocation.whenWarm(() -> IntAlgorithms.shuffle(values, new SplitMix64(1))))
        .isLessThan(4L * size / 8);
  }

  @Test
  void neighboursLandInIndependentPartsOfALargeArray() {
    int size = 1 << 22;
    int[] values = IntStream.range(0, size).toArray();
    IntAlgorithms.shuffle(PARALLEL, values, new SplitMix64(1));
    int[] part = new int[size];
    for (int i = 0; i < size; i++) {
      part[values[i]] = i / (size / 16);
    }
    assertUniform(
        16 * 16 * 4, 100_000, k -> List.of(part[40 * (int) k], part[40 * (int) k + 1], k / 25_000));
  }
}
