package dev.riffle.sampling;

import static dev.riffle.testing.Fairness.assertProportional;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.processor.template.Template;
import dev.riffle.random.Mt19937;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.KTypeFixture;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Template
class KTypeWeightedReservoirTest<KType> extends KTypeFixture<KType> {
  private static final double[] WEIGHTS = {3, 0, 1, 6, 2, 0, 4};

  private KTypeWeightedReservoir<KType> empty(int size, Randomness randomness) {
    return new KTypeWeightedReservoir<>(size, randomness);
  }

  private KTypeWeightedReservoir<KType> put(
      KTypeWeightedReservoir<KType> reservoir, int from, int to, double unit) {
    IntStream.range(from, to).forEach(n -> reservoir.put(value(n), WEIGHTS[n] * unit));
    return reservoir;
  }

  /** The chances of two draws from a bag. */
  private Map<String, Double> pairs() {
    Map<String, Double> chances = new HashMap<>();
    for (int first = 0; first < WEIGHTS.length; first++) {
      for (int second = 0; second < WEIGHTS.length; second++) {
        double chance = WEIGHTS[first] * WEIGHTS[second] / (16 - WEIGHTS[first]);
        if (first != second && chance > 0) {
          chances.put(Arrays.toString(array(first, second)) + " of 7", chance);
        }
      }
    }
    return chances;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-300, 1e300, Double.MIN_VALUE, 2e307})
  void samplesAsABagDraws(double unit) {
    assertProportional(
        pairs(), seed -> put(empty(2, Randomness.seeded(seed)), 0, 7, unit).toString());
  }

  @ParameterizedTest
  @CsvSource({"0, 7", "1, 7", "6, 7", "1, 2", "1, 3", "3, 5"})
  void samplesAsABagDrawsAfterAMergeAndMorePuts(int split, int merged) {
    assertProportional(
        pairs(),
        seed -> {
          Randomness source = Randomness.seeded(seed);
          KTypeWeightedReservoir<KType> reservoir = put(empty(2, source), 0, split, 1);
          reservoir.merge(put(empty(2, source.child(1)), split, merged, 1));
          return put(reservoir, merged, 7, 1).toString();
        });
  }

  @Test
  void weightsFarApartComeInOrderAndZeroNever() {
    for (int size : new int[] {0, 2, 3, Integer.MAX_VALUE}) {
      KTypeWeightedReservoir<KType> reservoir = empty(size, Randomness.seeded(size));
      double[] weights = {1e-300, 0, 1e300, 1};
      IntStream.range(0, 4).forEach(n -> reservoir.put(value(n), weights[n]));
      assertEquals(
          Arrays.toString(Arrays.copyOf(array(2, 3, 0), Math.min(size, 3))) + " of 4",
          reservoir.toString());
    }
  }

  @Test
  void longStreamOfEqualWeightsIsUniform() {
    assertUniform(
        8,
        seed -> {
          KTypeWeightedReservoir<KType> reservoir = empty(9, Randomness.seeded(seed));
          IntStream.range(0, 8).forEach(n -> reservoir.putRepeated(value(n), 40));
          String text = reservoir.toString();
          return text.substring(text.lastIndexOf(','));
        });
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void refusedCallNamesTheValueAndChangesNothing(double bad) {
    KTypeWeightedReservoir<KType> reservoir = put(empty(2, Randomness.seeded(1)), 0, 4, 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> reservoir.put(value(9), bad))
        .withMessageContaining(Double.toString(bad));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> reservoir.merge(empty(3, Randomness.seeded(2))))
        .withMessageContaining("of 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> empty(-5, Randomness.seeded(2)))
        .withMessageContaining("-5");
    assertEquals(
        put(empty(2, Randomness.seeded(1)), 0, 7, 1).toString(),
        put(reservoir, 4, 7, 1).toString());
  }

  @Test
  void storedCopyGoesOnAsTheOriginalDoes() throws Exception {
    KTypeWeightedReservoir<KType> original = put(empty(3, Randomness.seeded(1)), 0, 7, 1);
    List<KTypeWeightedReservoir<KType>> copies =
        new ArrayList<>(List.of(Serial.copy(original), original));
    Serializer.KRYOS.forEach(kryo -> copies.add(kryo.copy(original)));
    copies.forEach(copy -> copy.putAll(upTo(99)));
    assertThat(copies.stream().map(Object::toString).distinct().count()).isOne();
    Serial.assertTruncationIsRefused(original);
    assertEquals(
        Arrays.toString(array(7)) + " of 3",
        Serial.fixture("v1/KTypeWeightedReservoir").toString());
  }

  @Test
  void partsOfOneStreamAreNotMerged() throws Exception {
    KTypeWeightedReservoir<KType> zero = new KTypeWeightedReservoir<>(2, Randomness.seeded(1));
    List<Callable<Object>> twins =
        List.of(
            () -> new KTypeWeightedReservoir<KType>(2, Randomness.seeded(1)),
            () -> new KTypeWeightedReservoir<KType>(2, Randomness.from(new Mt19937(1))),
            () -> Serial.copy(zero),
            () -> Serializer.KRYO_AS_IN_SPARK.copy(zero));
    for (Callable<Object> twin : twins) {
      KTypeWeightedReservoir<KType> whole = new KTypeWeightedReservoir<>(2, Randomness.seeded(1));
      whole.merge(withFive(twin.call()));
      KTypeWeightedReservoir<KType> stored = Serial.copy(whole);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> stored.merge(withFive(twin.call())))
          .withMessageContaining("child");
      assertThat(stored).hasToString(whole.toString());
    }
    Randomness shared = Randomness.from(new SplitMix64(1));
    KTypeWeightedReservoir<KType> first = withFive(new KTypeWeightedReservoir<KType>(2, shared));
    first.merge(withFive(new KTypeWeightedReservoir<KType>(2, shared)));
    assertThat(first.seen()).isEqualTo(10);
  }

  @SuppressWarnings("unchecked")
  private KTypeWeightedReservoir<KType> withFive(Object empty) {
    KTypeWeightedReservoir<KType> reservoir = (KTypeWeightedReservoir<KType>) empty;
    reservoir.putAll(upTo(5));
    return reservoir;
  }

  @Test
  void formWithALineageOpens() throws Exception {
    assertThat(Serial.fixture("v3/KTypeWeightedReservoir"))
        .hasToString(Arrays.toString(array(7, 7)) + " of 3");
  }
}
