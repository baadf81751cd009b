package dev.riffle.container.storage;

import static dev.riffle.container.storage.WeightsTest.words;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fields;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Statistics cannot see an error of one value in 2^31, so these tests count the values. */
class PickTableTest {
  private static PickTable of(double... weights) {
    return PickTable.of(weights, weights.length, WeightsTest.of(weights).total());
  }

  static Stream<double[]> weights() {
    var random = new SplitMix64(1);
    return Stream.of(
        new double[] {1},
        new double[] {1, 1, 1, 1},
        new double[] {0, 0.1, 0, 0.2, 1e-300},
        new double[] {Double.MIN_VALUE, 3 * Double.MIN_VALUE},
        new double[] {Double.MAX_VALUE, 0, 1},
        random.doubles(100).map(u -> Math.exp(30 * u)).toArray(),
        random.doubles(1024).toArray());
  }

  /** In a column, the slot changes at most once as the height rises. */
  private static long[] valuesOfEachSlot(PickTable table, int size) {
    int columns = 2 * Integer.highestOneBit(size);
    int heights = (int) ((1L << 31) / columns);
    long[] counts = new long[size + 1];
    for (int column = 0; column < columns; column++) {
      int own = 0;
      for (int to = heights; own < to; ) {
        int middle = (own + to) >>> 1;
        if (table.slotOf(middle * columns + column) == column) {
          own = middle + 1;
        } else {
          to = middle;
        }
      }
      counts[table.slotOf(column)] += own;
      counts[table.slotOf((heights - 1) * columns + column)] += heights - own;
    }
    return counts;
  }

  @ParameterizedTest
  @MethodSource("weights")
  void eachSlotHasTheWholePartOfItsScaledWeight(double[] weights) {
    PickTable table = of(weights);
    int power = -(Integer) Fields.read(table, "shift");
    BigDecimal two = BigDecimal.valueOf(2).pow(Math.abs(power));
    BigDecimal factor = BigDecimal.valueOf((Integer) Fields.read(table, "factor"));
    BigDecimal scale = power < 0 ? factor.divide(two) : factor.multiply(two);
    long[] counts = valuesOfEachSlot(table, weights.length);
    for (int slot = 0; slot < weights.length; slot++) {
      BigDecimal scaled = new BigDecimal(weights[slot]).multiply(scale);
      assertThat(counts[slot]).isEqualTo(scaled.setScale(0, RoundingMode.FLOOR).longValueExact());
    }
    assertThat(counts[weights.length])
        .isEqualTo(Fields.read(table, "leftOver"))
        .isBetween((long) weights.length, (1L << 31) / 400);
  }

  /**
   * The scale is 1023 * 2^21, which leaves 2^21 values over. The light weight becomes 1023 / 2^79,
   * so it is kept by 68 zero bits, and then 63 bits under 1023 * 2^52.
   */
  @Test
  void weightFarBelowOneValueHasExactlyItsFraction() {
    double[] weights = {1, 0x1p-100, 0};
    PickTable table = of(weights);
    long light = 1L << 43;
    long limit = 1023L << 53;
    assertThat(table.slotOfFraction(weights, 3, words(light, 0, 0, limit - 1))).isEqualTo(1);
    assertThat(table.slotOfFraction(weights, 3, words(light, 0, 0, limit))).isEqualTo(-1);
    assertThat(table.slotOfFraction(weights, 3, words(light, 1))).isEqualTo(-1);
    assertThat(table.slotOfFraction(weights, 3, words(2 * light))).as("weight 0").isEqualTo(-1);
  }
}
