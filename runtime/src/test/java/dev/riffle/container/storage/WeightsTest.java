package dev.riffle.container.storage;

import static dev.riffle.testing.Fairness.assertProportional;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riffle.container.order.Chance;
import dev.riffle.internal.Mix;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.openjdk.jol.info.GraphLayout;

class WeightsTest {
  static Weights of(double... values) {
    var weights = new Weights();
    weights.resize(values.length);
    for (int slot = 0; slot < values.length; slot++) {
      weights.admit(values[slot], 0);
      weights.insert(slot, slot, values[slot]);
    }
    return weights;
  }

  static RandomGenerator words(long... words) {
    PrimitiveIterator.OfLong each = Arrays.stream(words).iterator();
    return each::nextLong;
  }

  @Test
  void proportionsHoldAcrossLevelsAndAfterTheTopHasGone() {
    var engine = new SplitMix64(1);
    Weights weights = of(1e300, 1e-300, 1.9e-300, 3e-300, 17e-300, Double.MIN_VALUE);
    assertProportional(Map.of(0, 1.0), trial -> weights.pick(6, engine));
    weights.change(0, 0);
    assertProportional(Map.of(1, 1.0, 2, 1.9, 3, 3.0, 4, 17.0), trial -> weights.pick(6, engine));
  }

  @Test
  void sampleWorksDownThroughTheWholeRangeOfDoubles() {
    var engine = new SplitMix64(1);
    Weights weights = of(Double.MIN_VALUE, 1e308, 3 * Double.MIN_VALUE, 1, 1e-200);
    assertProportional(
        Map.of("[1, 3, 4, 2, 0]", 3.0, "[1, 3, 4, 0, 2]", 1.0),
        trial -> Arrays.toString(weights.sample(5, 5, new Chance(Randomness.from(engine)))));
  }

  /**
   * Statistics cannot see chances this small. The highest word lands on the one point of the light
   * slot, where its weight is 3/4 of 2^-67 points: 67 zero bits and then a number under 3/4 keep
   * it.
   */
  @Test
  void weightFarBelowTheOthersHasExactlyItsChance() {
    Weights weights = of(1, 0x1.8p-100);
    long threeQuarters = 0xc000000000000000L;
    assertThat(weights.pick(2, words(-1, 0, 0, threeQuarters - 1))).isEqualTo(1);
    long backToTheStart = -Mix.GAMMA;
    assertThat(weights.pick(2, words(-1, 0, 0, threeQuarters, backToTheStart))).isZero();
    assertThat(weights.pick(2, words(-1, 0, 1L << 61, backToTheStart))).isZero();
    assertThat(weights.pick(2, words(-1, 1, backToTheStart))).isZero();
  }

  @Test
  void noConstantGeneratorHangs() {
    Weights weights = of(1, 0, 1.001, 0x1p-40, 0.26);
    new SplitMix64(1)
        .longs(2000)
        .forEach(
            word ->
                assertThat(weights.sample(4, 5, new Chance(Randomness.from(() -> word))))
                    .containsOnly(0, 2, 3, 4));
  }

  @Test
  void totalFollowsExactArithmeticThroughChangesOfAnySize() {
    var random = new SplitMix64(1);
    Weights weights = of(new double[20]);
    for (int step = 0; step < 3000; step++) {
      int exponent = step % 600 < 300 ? random.nextInt(2080) - 1074 : random.nextInt(8) - 1074;
      weights.change(random.nextInt(20), Math.scalb(random.nextDouble(), exponent));
      weights.swap(random.nextInt(20), random.nextInt(20));
      double exact =
          IntStream.range(0, 20)
              .mapToObj(slot -> new BigDecimal(weights.get(slot)))
              .reduce(BigDecimal.ZERO, BigDecimal::add)
              .doubleValue();
      assertThat(weights.total()).isCloseTo(exact, within(4 * Math.ulp(exact)));
      assertThat(weights.total() == 0 || weights.get(weights.pick(20, random)) > exact * 1e-9)
          .isTrue();
    }
  }

  @Test
  void memoryFollowsTheSizeWhateverTheWeightsAreOrWere() {
    assertThat(GraphLayout.parseInstance(of(Double.MIN_VALUE, 1e308)).totalSize()).isLessThan(500);
    Weights weights = of(new double[1000]);
    for (int exponent = -500; exponent < 500; exponent++) {
      for (int slot = 0; slot < 1000; slot++) {
        weights.change(slot, Math.scalb(1.0, exponent));
      }
    }
    assertThat(GraphLayout.parseInstance(weights).totalSize()).isLessThan(70_000);
  }
}
