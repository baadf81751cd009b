package dev.riffle.algorithm.internal;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.internal.Mix;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.internal.Bounded;
import dev.riffle.random.internal.GeneratorSource;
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
    IntFisherYates.shuffle(values, 0, done, size, GeneratorSource.of(engine));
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
    "10, 1, 8",
    "10, 8, 9",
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
    weights.values().removeIf(weight -> weight == 0);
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
    var plain = new PlainMethod(done, size, stepsPerWord, engines.get());
    while (plain.step < size) {
      plain.take(plain.engine.nextLong());
    }
    assertThat(plain.rejected).isGreaterThan(10);
    assertThat(Arrays.equals(shuffled(done, size, engines.get()), plain.values)).isTrue();
  }

  /** The default engine seeds a stream, and a new one after each word that comes near rejection. */
  @ParameterizedTest
  @CsvSource({"1, 4, 512, 200", "900000, 2, 70000, 3"})
  void takesThePlainStepsOfEachStream(int done, int stepsPerWord, int words, int seeds) {
    int size = done + stepsPerWord * words;
    long near = stepsPerWord == 4 ? 2L * size * size : 2L * size;
    int rejected = 0;
    for (int seed = 0; seed < seeds; seed++) {
      var plain = new PlainMethod(done, size, stepsPerWord, new SplitMix64(seed));
      while (plain.step < size) {
        var stream = new SplitMix64(plain.engine.nextLong());
        long least = near;
        while (least >= near && plain.step < size) {
          least = plain.take(stream.nextLong());
        }
      }
      rejected += plain.rejected;
      assertThat(Arrays.equals(shuffled(done, size, new SplitMix64(seed)), plain.values)).isTrue();
    }
    assertThat(rejected).isGreaterThan(10);
  }

  /** Beyond the cache, each block of steps has a stream, and the last block may be short. */
  @Test
  void takesThePlainStepsOfEachBlock() {
    int done = 3_000_000;
    int size = done + 50 * SwapIndexBlocks.LENGTH;
    var plain = new PlainMethod(done, size, 2, new SplitMix64(1));
    while (plain.step < size) {
      long state = plain.engine.nextLong();
      for (int k = 0; k < SwapIndexBlocks.LENGTH; k += 2) {
        plain.take(Mix.mix(state + k * Mix.GAMMA));
      }
    }
    assertThat(plain.rejected).isGreaterThan(10);
    assertThat(Arrays.equals(shuffled(done, size, new SplitMix64(1)), plain.values)).isTrue();
    int[] odd = shuffled(0, (1 << 20) + 3001, new SplitMix64(1));
    assertThat(IntStream.range(odd.length - 3001, odd.length).filter(i -> odd[i] == i))
        .hasSizeLessThan(2);
    assertThat(Arrays.stream(odd).asLongStream().sum())
        .isEqualTo(odd.length * (odd.length - 1L) / 2);
  }

  /** The shuffle by division, with a test of every sample. */
  private static final class PlainMethod {
    final int[] values;
    final int stepsPerWord;
    final RandomGenerator engine;
    int step;
    int rejected;

    PlainMethod(int done, int size, int stepsPerWord, RandomGenerator engine) {
      values = IntStream.range(0, size).toArray();
      step = done;
      this.stepsPerWord = stepsPerWord;
      this.engine = engine;
    }

    /** Returns the least that a half of the word left over. */
    long take(long word) {
      return Math.min(takeHalf(word >>> 32), takeHalf(word & Bounded.LOW));
    }

    private long takeHalf(long half) {
      long bounds = stepsPerWord == 2 ? step + 1L : (step + 1L) * (step + 2L);
      long left = (half * bounds) & Bounded.LOW;
      boolean redraw = Bounded.rejects(left, bounds, 32);
      rejected += redraw ? 1 : 0;
      long digits = (half * bounds) >>> 32;
      for (int k = 0; k < stepsPerWord / 2; k++, step++) {
        bounds /= step + 1;
        IntFisherYates.swap(
            values,
            step,
            redraw ? GeneratorSource.below(engine, step + 1) : (int) (digits / bounds));
        digits %= bounds;
      }
      return left;
    }
  }

  /** The sample 1 starts the run that is rejected. */
  @Test
  void shortRunRejectsTheSamplesThatWouldBiasIt() {
    long bounds = Fairness.factorial(9);
    PrimitiveIterator.OfLong words = LongStream.of(0x100, 0x7700).iterator();
    assertThat(Bounded.rejects(bounds, bounds, ShortShuffleBits.WIDTH)).isTrue();
    assertThat(ShortShuffleBits.bits(1, GeneratorSource.of(words::nextLong))).isEqualTo(0x77);
  }
}
