package dev.riffle.container.storage;

import static dev.riffle.testing.Fairness.assertProportional;
import static java.math.MathContext.DECIMAL128;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.random.SplitMix64;
import dev.riffle.random.internal.SplitMixSource;
import dev.riffle.random.internal.SumTree;
import dev.riffle.random.internal.SumTreeTest;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.Fields;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Statistics cannot see an error of one value in 2^31, so these tests count the values. */
class PickTableTest {
  static Stream<double[]> weights() {
    return SumTreeTest.weights();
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
    PickTable table = PickTable.of(SumTreeTest.of(weights), weights.length);
    BigDecimal total = SumTreeTest.exactSum(weights);
    BigDecimal room = BigDecimal.valueOf((1L << 31) - weights.length - 1);
    long[] counts = valuesOfEachSlot(table, weights.length);
    for (int slot = 0; slot < weights.length; slot++) {
      double scaled =
          new BigDecimal(weights[slot]).multiply(room).divide(total, DECIMAL128).doubleValue();
      // A millionth of a value is a chance of under 2^-50.
      assertThat(scaled - (double) counts[slot]).isBetween(-1e-6, 1 + 1e-6);
      assertThat(weights[slot] > 0 || counts[slot] == 0).isTrue();
    }
    assertThat(counts[weights.length])
        .isEqualTo(((Integer) Fields.read(table, "leftOver")).longValue())
        .isBetween((long) weights.length, 2L * weights.length + 2);
  }

  /**
   * The weights add up to the 2^31 - 4 values that three slots share, so they are their own scaled
   * weights, and five values are left over. The tree all but always gives slot 2.
   */
  @Test
  void valuesThatAreLeftOverGoToTheFractions() {
    SumTree tree = SumTreeTest.of(0.25, 0, 0x1p31 - 4.25);
    PickTable table = PickTable.of(tree, 3);
    var engine = new SplitMixSource(1);
    assertProportional(Map.of(0, 0.25, 2, 4.75), trial -> table.slotOfLeftOver(tree, engine));
  }

  @Tag(Allocation.TAG)
  @Test
  void buildingTakesNoMemoryBesideTheTable() {
    int size = 1 << 16;
    SumTree tree = SumTreeTest.of(new SplitMix64(1).doubles(size).toArray());
    assertThat(Allocation.whenWarm(() -> PickTable.of(tree, size))).isLessThan(8L * size + 100);
  }
}
