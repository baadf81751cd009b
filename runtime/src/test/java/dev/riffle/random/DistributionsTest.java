package dev.riffle.random;

import static dev.riffle.api.ExecutionPolicy.PARALLEL;
import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.riffle.algorithm.DoubleAlgorithms;
import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.algorithm.LongAlgorithms;
import dev.riffle.api.ExecutionPolicy;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.concurrent.ForkJoinPool;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionsTest {
  @Test
  void hasTheMembersOfCpp() {
    var dice = new UniformIntDistribution(1, 6);
    assertThat(List.of(dice.a(), dice.b(), dice.min(), dice.max())).containsExactly(1, 6, 1, 6);
    assertThat(dice.next(new SplitMix64(1), new UniformIntDistribution.Param(9, 9))).isEqualTo(9);
    dice.reset();
    assertThat(dice.param()).isEqualTo(new UniformIntDistribution.Param(1, 6));
    assertThat(dice).isNotEqualTo(new UniformIntDistribution(1, 6, Dialect.LIBCXX));
    dice.param(new UniformIntDistribution.Param(0, Integer.MAX_VALUE));
    assertThat(dice)
        .isEqualTo(new UniformIntDistribution())
        .hasSameHashCodeAs(new UniformIntDistribution());
    assertThat(new UniformLongDistribution())
        .isEqualTo(new UniformLongDistribution(0, Long.MAX_VALUE));
    assertThat(new UniformRealDistribution()).hasToString("UniformRealDistribution(0.0, 1.0)");
  }

  @Test
  void badBoundsAreNamed() {
    Map.<String, Runnable>of(
            "7 and 6", () -> new UniformIntDistribution(7, 6),
            "9223372036854775807",
                () -> new UniformLongDistribution(Long.MAX_VALUE, Long.MAX_VALUE - 1),
            "NaN", () -> new UniformRealDistribution(0, Double.NaN),
            "Infinity", () -> new UniformRealDistribution(0, Double.POSITIVE_INFINITY),
            "2.5",
                () ->
                    new UniformRealDistribution()
                        .param(new UniformRealDistribution.Param(2.5, 2.5)),
            "1.0E308", () -> new UniformRealDistribution(-1e308, 1e308, Dialect.LIBCXX))
        .forEach(
            (value, call) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(call::run)
                    .withMessageContaining(value));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1",
    "1, 2",
    "-3, -1e-320",
    "1, 1.0000000000000002",
    "-1.7e308, 1.7e308",
    "0, 4.9e-324"
  })
  void realNeverReachesItsUpperBound(double a, double b) {
    var distribution = new UniformRealDistribution(a, b);
    double[] values = new double[3];
    DoubleAlgorithms.generateRandom(values, () -> -1L, distribution);
    assertThat(values).containsOnly(distribution.next(() -> -1L));
    assertThat(values[0]).isGreaterThanOrEqualTo(a).isLessThan(b);
    assertThat(distribution.next(() -> 0L)).isEqualTo(a);
  }

  @Test
  void fusedFormRoundsOnce() {
    var plain = new UniformRealDistribution(0.1, 0.8, Dialect.LIBSTDCXX);
    int differences = 0;
    for (int seed = 0; seed < 100; seed++) {
      double u = new UniformRealDistribution(0, 1, Dialect.LIBSTDCXX).next(new Mt19937(seed));
      double exact =
          new BigDecimal(u)
              .multiply(new BigDecimal(plain.b() - plain.a()))
              .add(new BigDecimal(plain.a()))
              .doubleValue();
      assertThat(plain.fused().next(new Mt19937(seed))).isEqualTo(exact);
      differences += plain.next(new Mt19937(seed)) == exact ? 0 : 1;
    }
    assertThat(differences).isPositive();
    assertThatIllegalStateException().isThrownBy(new UniformRealDistribution()::fused);
  }

  @ParameterizedTest
  @EnumSource(Dialect.class)
  void dialectTakesAnyOtherEngineAsOneOf64Bits(Dialect dialect) {
    var distribution = new UniformIntDistribution(0, 1000, dialect);
    var wide = new Mt19937_64(7);
    assertThat(distribution.next(() -> wide.nextLong()))
        .isEqualTo(distribution.next(new Mt19937_64(7)));
  }

  /** Without rejection, the large sizes would favour one remainder by 3. */
  @ParameterizedTest
  @ValueSource(longs = {3, 6, 4095, 4098, 3L << 29, 3L << 30, 3L << 61})
  void ownMethodIsUnbiasedSinglyAndInBulk(long size) {
    for (RandomGenerator engine : List.of(new SplitMix64(1), new Mt19937(1))) {
      var longRange = new UniformLongDistribution(Integer.MIN_VALUE, Integer.MIN_VALUE + size - 1);
      long[] longs = new long[70_001];
      LongAlgorithms.generateRandom(longs, engine, longRange);
      assertEven(longs, size);
      assertEven(LongStream.generate(() -> longRange.next(engine)).limit(20_000).toArray(), size);
      if (size < 1L << 32) {
        int[] ints = new int[70_001];
        IntAlgorithms.generateRandom(
            ints, engine, new UniformIntDistribution(Integer.MIN_VALUE, (int) longRange.b()));
        assertEven(Arrays.stream(ints).asLongStream().toArray(), size);
      }
    }
  }

  private static void assertEven(long[] values, long size) {
    assertUniform(3, values.length, i -> (values[(int) i] - Integer.MIN_VALUE) % 3);
    assertUniform(3, values.length, i -> (values[(int) i] - Integer.MIN_VALUE) / (size / 3));
  }

  @Test
  void valuesThatShareASampleAreIndependent() {
    var engine = new SplitMix64(1);
    assertUniform(
        243,
        trial -> {
          int[] values = new int[5];
          IntAlgorithms.generateRandom(values, engine, new UniformIntDistribution(0, 2));
          return Arrays.toString(values);
        });
  }

  @Test
  void sharedSampleThatWouldBiasIsRejected() {
    // The sample 1 leaves exactly the number of combinations, the first value that is rejected.
    PrimitiveIterator.OfLong words = LongStream.of(1L << 32 | 1, -1).iterator();
    int[] dice = new int[9];
    IntAlgorithms.generateRandom(dice, words::nextLong, new UniformIntDistribution(1, 6));
    assertThat(dice).containsOnly(6);
  }

  @Test
  void bulkResultAndEngineAreTheSameUnderEveryPolicy() {
    var pool = new ForkJoinPool(3);
    List<List<Object>> outcomes =
        Stream.of(SEQUENTIAL, PARALLEL, ExecutionPolicy.on(pool))
            .map(
                policy -> {
                  var engine = new SplitMix64(1);
                  double[] values = new double[300_000];
                  DoubleAlgorithms.generateRandom(
                      policy, values, engine, new UniformRealDistribution(-1, 3));
                  assertThat(Arrays.stream(values).distinct().count()).isEqualTo(values.length);
                  assertUniform(4, values.length, i -> Math.floor(values[(int) i]));
                  return List.<Object>of(Arrays.hashCode(values), engine);
                })
            .distinct()
            .toList();
    assertThat(pool.getPoolSize()).isPositive();
    pool.shutdown();
    assertThat(outcomes).hasSize(1);
  }
}
