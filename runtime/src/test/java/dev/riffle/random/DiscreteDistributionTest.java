package dev.riffle.random;

import static dev.riffle.testing.Fairness.assertProportional;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiscreteDistributionTest {
  @ParameterizedTest
  @ValueSource(doubles = {1, Double.MIN_VALUE, 2e306})
  void picksInProportionAtAnyScale(double unit) {
    var engine = new SplitMix64(1);
    var loot = new DiscreteDistribution(70 * unit, 0, 29 * unit, unit, 50 * unit);
    assertProportional(Map.of(0, 70.0, 2, 29.0, 3, 1.0, 4, 50.0), trial -> loot.next(engine));
  }

  /** Finds each column's boundary by bisection, which measures every chance exactly. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 12, 64, 1000})
  void eachIndexOwnsItsShareOfAllWords(int size) {
    double[] weights =
        new SplitMix64(size)
            .doubles(size)
            .map(u -> u < 0.2 && size > 3 ? 0 : Math.exp(20 * u))
            .toArray();
    var distribution = new DiscreteDistribution(weights);
    int columns = Integer.highestOneBit(2 * size - 1);
    long height = (1L << 62) / columns;
    long[] owned = new long[columns];
    for (int column = 0; column < columns; column++) {
      long low = 0;
      for (long high = height; low < high; ) {
        long middle = (low + high) >>> 1;
        long word = middle * columns + column;
        if (distribution.next(() -> word) == column) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      long top = (height - 1) * columns + column;
      owned[column] += low;
      owned[distribution.next(() -> top)] += height - low;
    }
    double total = Arrays.stream(weights).sum();
    for (int i = 0; i < columns; i++) {
      double chance = i < size ? weights[i] / total : 0;
      assertThat(owned[i] * 0x1p-62)
          .isCloseTo(chance, within(chance == 0 ? 0 : chance * 1e-12 + 0x1p-61));
    }
  }

  @Test
  void badWeightsAreNamed() {
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new DiscreteDistribution(1, bad))
          .withMessageContaining(Double.toString(bad));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new DiscreteDistribution(0, 0))
        .withMessageContaining("2 weights");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new DiscreteDistribution(new double[0]))
        .withMessageContaining("0 weights");
  }

  @Test
  void fillsAnArrayAsSingleCallsDoAndIsStored() throws Exception {
    double[] weights = {70, 29, 1};
    var loot = new DiscreteDistribution(weights);
    weights[0] = 0;
    var engine = new SplitMix64(1);
    int[] expected = IntStream.range(0, 100).map(i -> loot.next(engine)).toArray();
    List<Object> copies =
        new ArrayList<>(List.of(Serial.copy(loot), Serial.fixture("v1/DiscreteDistribution")));
    Serializer.KRYOS.forEach(kryo -> copies.add(kryo.copy(loot)));
    for (Object copy : copies) {
      int[] filled = new int[100];
      IntAlgorithms.generateRandom(
          ExecutionPolicy.PARALLEL, filled, new SplitMix64(1), (DiscreteDistribution) copy);
      assertArrayEquals(expected, filled);
      assertEquals(new DiscreteDistribution(70, 29, 1), copy);
    }
  }
}
