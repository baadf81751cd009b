package dev.riffle.random.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fields;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** Statistics cannot see an error of 2^-45, so these tests count the words that give each slot. */
public class SumTreeTest {
  private static final long POINTS = 1L << 53;

  public static SumTree of(double... weights) {
    var tree = new SumTree();
    tree.resize(0, weights.length);
    IntStream.range(0, weights.length).forEach(slot -> tree.setUnsummed(slot, weights[slot]));
    tree.sum(0, weights.length);
    return tree;
  }

  public static Stream<double[]> weights() {
    var random = new SplitMix64(1);
    return Stream.of(
        new double[] {1},
        new double[] {1, 1, 1, 1},
        new double[] {0, 0.1, -0.0, 0.2, 1e-300},
        new double[] {1e-17, 1, 1e-17, 0, 0, 1e-14},
        new double[] {Double.MIN_VALUE, 0, 3 * Double.MIN_VALUE, 3 * Double.MIN_VALUE},
        new double[] {Double.MIN_NORMAL, Double.MIN_NORMAL / 3, 0, 0, Double.MIN_NORMAL},
        new double[] {Double.MAX_VALUE, 0, 1},
        random.doubles(100).map(u -> Math.exp(30 * u)).toArray(),
        random.doubles(300).map(u -> u < 0.7 ? 0 : u * 1e305).toArray(),
        random.doubles(4097).toArray());
  }

  /** In this order the sum rounds to infinity, though in the reverse one it does not. */
  private static double[] atTheLimit() {
    return new double[] {0x1p969, 0x1p969, Double.MAX_VALUE / 2, Double.MAX_VALUE / 2};
  }

  public static Stream<double[]> weightsAndOneAtTheLimit() {
    return Stream.concat(weights(), Stream.of(atTheLimit()));
  }

  public static BigDecimal exactSum(double[] weights) {
    return DoubleStream.of(weights).mapToObj(BigDecimal::new).reduce(BigDecimal::add).orElseThrow();
  }

  /** Returns the first of the 2^53 points that gives this slot or a later one. */
  private static long startOf(SumTree tree, int slot) {
    long low = 0;
    for (long high = POINTS; low < high; ) {
      long middle = (low + high) >>> 1;
      if (tree.slotOf(middle << 11) < slot) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @ParameterizedTest
  @MethodSource("weightsAndOneAtTheLimit")
  void eachChanceIsWithinTheBound(double[] weights) {
    SumTree tree = of(weights);
    BigDecimal total = exactSum(weights);
    for (int slot = 0; slot < weights.length; slot++) {
      double exact =
          new BigDecimal(weights[slot]).divide(total, MathContext.DECIMAL128).doubleValue();
      double chance = (double) (startOf(tree, slot + 1) - startOf(tree, slot)) / POINTS;
      assertThat(chance).as("slot %d", slot).isCloseTo(exact, within(0x1p-45));
    }
  }

  @Test
  void theWeightsAtTheLimitDoOverflow() {
    assertThat(of(atTheLimit()).total()).isInfinite();
  }

  @ParameterizedTest
  @MethodSource("weightsAndOneAtTheLimit")
  void atNoBoundaryDoesWeightZeroComeOutOrTheCapacityCount(double[] weights) {
    SumTree tree = of(weights);
    SumTree roomy = of(weights);
    roomy.resize(weights.length, 70 * weights.length);
    IntStream.rangeClosed(0, Math.min(weights.length, 300))
        .mapToLong(slot -> startOf(tree, slot))
        .flatMap(start -> LongStream.rangeClosed(start - 4, start + 4))
        .map(point -> point << 11)
        .forEach(
            word -> {
              assertThat(weights[tree.slotOf(word)]).isPositive();
              assertThat(roomy.slotOf(word)).isEqualTo(tree.slotOf(word));
            });
  }

  /** The highest word passes the last weight in some of these, and then runs into the padding. */
  @Test
  void highestWordFindsAWeightInEveryTree() {
    var random = new SplitMix64(1);
    for (int trial = 0; trial < 20_000; trial++) {
      double[] weights = random.doubles(1 + trial % 70).map(u -> u * u * u).toArray();
      assertThat(of(weights).slotOf(-1)).isBetween(0, weights.length - 1);
    }
  }

  @Test
  void treeFollowsFromItsWeightsWhateverTheyWere() {
    var random = new SplitMix64(1);
    double[] weights = new double[70];
    SumTree tree = of(weights);
    for (int step = 0; step < 3000; step++) {
      int slot = random.nextInt(weights.length);
      int exponent = step % 600 < 100 ? random.nextInt(2080) - 1074 : random.nextInt(8) - 1074;
      weights[slot] = Math.scalb(random.nextDouble(), step % 1200 < 600 ? exponent : 0);
      tree.set(slot, weights[slot]);
      SumTree fresh = of(weights);
      assertThat(tree.total()).isEqualTo(fresh.total());
      assertThat(Arrays.deepEquals(levels(tree), levels(fresh))).isTrue();
      double exact = exactSum(weights).doubleValue();
      assertThat(tree.total()).isCloseTo(exact, within(4 * Math.ulp(exact)));
    }
  }

  private static double[][] levels(SumTree tree) {
    return (double[][]) Fields.read(tree, "levels");
  }

  /** One more than a power of four is the worst size for a tree that is padded as a whole. */
  @Test
  void weightsTakeUnderElevenBytesEach() {
    for (int size : new int[] {4096, 4097, 100_000}) {
      assertThat(GraphLayout.parseInstance(of(new double[size])).totalSize())
          .isLessThan(11L * size);
    }
  }
}
