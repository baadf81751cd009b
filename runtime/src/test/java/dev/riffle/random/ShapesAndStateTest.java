package dev.riffle.random;

import static dev.riffle.testing.Fairness.assertProportional;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.algorithm.DoubleAlgorithms;
import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.testing.Serial;
import dev.riffle.testing.Serializer;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

class ShapesAndStateTest {
  private final SplitMix64 engine = new SplitMix64(1);

  @Test
  void ownMethodsHaveTheirShapes() {
    var normal = new NormalDistribution(10, 2);
    assertUniform(
        50, 50_000, trial -> (int) (25 * (1 + Erf.erf((normal.next(engine) - 10) / Math.sqrt(8)))));
    var exponential = new ExponentialDistribution(4);
    assertUniform(50, 50_000, trial -> (int) (-50 * Math.expm1(-4 * exponential.next(engine))));
    assertProportional(
        Map.of(true, 1.0, false, 3.0), trial -> new BernoulliDistribution(0.25).next(engine));
    var three = new UniformFloatDistribution(1, 1 + 3 * Math.ulp(1f));
    assertUniform(3, trial -> three.next(engine));
    assertThat(new UniformFloatDistribution(-Float.MAX_VALUE, Float.MAX_VALUE).next(() -> -1))
        .isFinite()
        .isLessThan(Float.MAX_VALUE);
  }

  @Test
  void unsignedRangesCrossTheSignBit() {
    var ints = UniformIntDistribution.unsigned(Integer.MAX_VALUE - 1, Integer.MIN_VALUE + 1);
    var longs = UniformLongDistribution.unsigned(Long.MAX_VALUE, Long.MIN_VALUE);
    assertUniform(8, trial -> List.of(ints.next(engine), longs.next(engine)));
    int[] filled = new int[999];
    IntAlgorithms.generateRandom(filled, engine, ints);
    assertThat(filled)
        .containsOnly(
            Integer.MAX_VALUE - 1, Integer.MAX_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE + 1);
    assertThatThrownBy(ints::param)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("2147483649");
  }

  @Test
  void undefinedParametersAreRefusedWithTheValue() {
    Map.<String, Runnable>of(
            "-2.0", () -> new NormalDistribution(0, -2),
            "NaN", () -> new NormalDistribution(Double.NaN, 1, Dialect.LIBCXX),
            "0.0", () -> new ExponentialDistribution(0),
            "1.5", () -> new BernoulliDistribution(1.5),
            "2.0 and 1.0", () -> new UniformFloatDistribution(2, 1, Dialect.LIBCXX),
            "2 weights", () -> new DiscreteDistribution(new double[2], Dialect.LIBCXX),
            "Infinity", () -> new DiscreteDistribution(new double[] {1e308, 1e308}, Dialect.LIBCXX),
            "4294967295, 1", () -> UniformIntDistribution.unsigned(-1, 1),
            "2147483647", () -> MinstdRand.fromText("2147483647", Dialect.LIBCXX),
            "1 2", () -> MinstdRand0.fromText("1 2", Dialect.LIBCXX))
        .forEach(
            (value, call) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(call::run)
                    .withMessageContaining(value));
  }

  private static NormalDistribution keepingAValue() {
    var normal = new NormalDistribution(1, 2, Dialect.LIBCXX);
    normal.next(new Mt19937(1));
    return normal;
  }

  @Test
  void everythingIsStored() throws Exception {
    for (Object value :
        List.of(
            new MinstdRand0(42),
            new MinstdRand(42),
            keepingAValue(),
            new ExponentialDistribution(2),
            new BernoulliDistribution(0.25, Dialect.MSVC_17_5),
            new UniformFloatDistribution(1, 2),
            UniformIntDistribution.unsigned(1, -1),
            new UniformLongDistribution(1, 6, Dialect.LIBCXX),
            new UniformRealDistribution(1, 2, Dialect.LIBSTDCXX).fused())) {
      assertThat(Serial.copy(value))
          .isEqualTo(value)
          .isEqualTo(Serial.fixture("v1/" + value.getClass().getSimpleName()))
          .hasSameHashCodeAs(value);
      for (Serializer serializer :
          value instanceof Minstd ? List.of(Serializer.values()) : Serializer.KRYOS) {
        assertEquals(value, serializer.copy(value));
      }
      Serial.assertTruncationIsRefused(value);
    }
    var discrete = new DiscreteDistribution(new double[] {1, 2}, Dialect.LIBCXX);
    assertThat(Serial.copy(discrete))
        .isEqualTo(discrete)
        .isNotEqualTo(new DiscreteDistribution(1, 2));
  }

  @Test
  void keptValueIsStoredAndFillsGoOnFromIt() {
    NormalDistribution copy = Serial.copy(keepingAValue());
    assertThat(copy).isNotEqualTo(new NormalDistribution(1, 2, Dialect.LIBCXX));
    double[] filled = new double[4];
    DoubleAlgorithms.generateRandom(filled, new Mt19937(2), copy);
    NormalDistribution original = keepingAValue();
    var same = new Mt19937(2);
    assertArrayEquals(DoubleStream.generate(() -> original.next(same)).limit(4).toArray(), filled);
  }

  @Test
  void minstdGivesFullUnbiasedBitsAndCopies() {
    for (Minstd minstd : List.of(new MinstdRand0(7), new MinstdRand(7))) {
      for (int shift = 0; shift < 64; shift += 8) {
        int from = shift;
        assertUniform(256, trial -> (minstd.nextLong() >>> from) & 0xff);
      }
      Minstd copy = minstd.copy();
      assertEquals(minstd.nextInt(), copy.nextInt());
      copy.discard(3L * (Integer.MAX_VALUE - 1));
      assertEquals(minstd, copy);
    }
    assertThat(MinstdRand.fromText("\uFEFF 42\r\n", Dialect.MSVC_LEGACY))
        .isEqualTo(new MinstdRand(42))
        .isNotEqualTo(new MinstdRand0(42));
  }

  /**
   * The JDK's own methods part within this many values. The hash is from JDK 17, and CI also runs
   * this on 25.
   */
  @Test
  void ownMethodsGiveTheSameValuesOnEveryJdk() {
    var engine = new SplitMix64(44);
    long hash = 0;
    for (int i = 0; i < 300_000; i++) {
      double sum =
          new NormalDistribution().next(engine)
              + new ExponentialDistribution().next(engine)
              + engine.nextGaussian(1, 2)
              + engine.nextExponential();
      hash = 31 * hash + Double.doubleToLongBits(sum);
    }
    assertThat(hash).isEqualTo(-2996107920150548142L);
  }
}
