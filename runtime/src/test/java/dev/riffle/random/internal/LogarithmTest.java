package dev.riffle.random.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.random.SplitMix64;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogarithmTest {
  private static final MathContext DIGITS = new MathContext(60);

  /** Sums the series of the exponential, which shares nothing with the method under test. */
  private static BigDecimal exp(BigDecimal x) {
    BigDecimal small = x.divide(BigDecimal.valueOf(1 << 20), DIGITS);
    BigDecimal sum = BigDecimal.ONE;
    BigDecimal term = BigDecimal.ONE;
    for (int k = 1; k < 16; k++) {
      term = term.multiply(small, DIGITS).divide(BigDecimal.valueOf(k), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum.pow(1 << 20, DIGITS);
  }

  private static BigDecimal halfway(double a, double b) {
    return new BigDecimal(a).add(new BigDecimal(b)).multiply(new BigDecimal("0.5"));
  }

  @Test
  void isTheNearestDouble() {
    var random = new SplitMix64(1);
    DoubleStream edges =
        DoubleStream.of(
            Double.MIN_VALUE,
            Double.MIN_NORMAL,
            0.5,
            0.75,
            Math.nextDown(1.0),
            Math.nextUp(1.0),
            Math.nextDown(1.5),
            8,
            Double.MAX_VALUE);
    DoubleStream spread =
        IntStream.range(0, 4000)
            .mapToDouble(
                i -> Math.scalb(random.nextDouble(), i % 2 == 0 ? 1 : random.nextInt(-1000, 1000)));
    DoubleStream.concat(edges, spread)
        .forEach(
            x -> {
              double log = Logarithm.of(x);
              assertEquals(log, Logarithm.withoutFma(x));
              assertThat(new BigDecimal(x))
                  .isBetween(
                      exp(halfway(Math.nextDown(log), log)), exp(halfway(log, Math.nextUp(log))));
            });
    assertThat(List.of(Logarithm.of(1), Logarithm.of(0)))
        .containsExactly(0.0, Double.NEGATIVE_INFINITY);
  }

  @Test
  void splitProductsGiveTheBitsOfFma() {
    var random = new SplitMix64(2);
    for (int i = 0; i < 200_000; i++) {
      double a = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-120, 12));
      double b = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-120, 12));
      assertEquals(Math.fma(a, b, -(a * b)), Logarithm.residue(a, b, a * b, false));
      assertEquals(Math.fma(a / b, b, -a), Logarithm.residue(a / b, b, a, false));
      double unit = 1 - random.nextDouble();
      assertEquals(Logarithm.of(unit), Logarithm.withoutFma(unit));
    }
  }
}
