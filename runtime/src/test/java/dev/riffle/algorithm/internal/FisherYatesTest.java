package dev.riffle.algorithm.internal;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.internal.Bounded;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fairness;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FisherYatesTest {
  private static int[] shuffled(int done, int size, RandomGenerator engine) {
    int[] values = IntStream.range(0, size).toArray();
    IntFisherYates.shuffle(values, 0, done, size, engine);
    return values;
  }

  /** Another engine than the default takes the batched path from five elements on. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void allOrdersAreEquallyLikely(int size) {
    for (RandomGenerator engine : List.of(new SplitMix64(1), new SplittableRandom(1))) {
      assertUniform(Fairness.factorial(size), trial -> Arrays.toString(shuffled(0, size, engine)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "20, 1, 8",
    "20, 8, 9",
    "20, 3, 19",
    "40, 1, 2",
    "40, 37, 39",
    "2100, 2046, 2049",
    "2100, 2080, 2081",
    "2100, 0, 2099"
  })
  void twoPositionsGetIndependentValues(int size, int first, int second) {
    var engine = new SplitMix64(1);
    int bucket = size / 10;
    Map<List<Integer>, Double> weights = new HashMap<>();
    for (int cell = 0; cell < 100; cell++) {
      weights.put(List.of(cell / 10, cell % 10), cell / 10 == cell % 10 ? bucket - 1.0 : bucket);
    }
    Fairness.assertProportional(
        weights,
        trial -> {
          int[] values = shuffled(0, size, engine);
          return List.of(values[first] / bucket, values[second] / bucket);
        });
  }

  /**
   * Statistics cannot see a missed rejection, so the fast loops are compared with plain arithmetic
   * on the same words. One word in four is small enough to be rejected or to come close.
   */
  @ParameterizedTest
  @CsvSource({"1, 4, 500", "2048, 2, 512", "3000000, 2, 512"})
  void takesTheStepsAndRejectionsOfThePlainMethod(int done, int stepsPerWord, int words) {
    int size = done + stepsPerWord * words;
    Supplier<RandomGenerator> engines =
        () -> {
          var source = new SplitMix64(1);
          return () -> source.nextLong() & (source.nextInt(4) == 0 ? 0x3_0000_0003L : -1);
        };
    RandomGenerator engine = engines.get();
    int[] expected = IntStream.range(0, size).toArray();
    int i = done;
    int rejected = 0;
    for (long word : LongStream.generate(engine::nextLong).limit(words).toArray()) {
      for (long half : new long[] {word >>> 32, word & Bounded.LOW}) {
        long bounds = stepsPerWord == 2 ? i + 1L : (i + 1L) * (i + 2L);
        boolean redraw = Bounded.rejects((half * bounds) & Bounded.LOW, bounds, 32);
        rejected += redraw ? 1 : 0;
        long digits = (half * bounds) >>> 32;
        for (int step = 0; step < stepsPerWord / 2; step++, i++) {
          bounds /= i + 1;
          IntFisherYates.swap(
              expected, i, redraw ? Bounded.below(engine, i + 1) : (int) (digits / bounds));
          digits %= bounds;
        }
      }
    }
    assertThat(rejected).isGreaterThan(10);
    assertThat(Arrays.equals(shuffled(done, size, engines.get()), expected)).isTrue();
  }

  /** The sample 1 starts the run that is rejected. */
  @Test
  void shortRunRejectsTheSamplesThatWouldBiasIt() {
    long bounds = Fairness.factorial(9);
    PrimitiveIterator.OfLong words = LongStream.of(0x100, 0x7700).iterator();
    assertThat(Bounded.rejects(bounds, bounds, ShortSteps.WIDTH)).isTrue();
    assertThat(ShortSteps.bits(1, words::nextLong)).isEqualTo(0x77);
  }
}
