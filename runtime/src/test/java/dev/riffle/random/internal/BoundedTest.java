package dev.riffle.random.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fairness;
import java.math.BigInteger;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedTest {
  @Test
  void everyResultKeepsTheSameNumberOfSamples() {
    int width = 10;
    for (int bound = 1; bound <= 1 << width; bound++) {
      int[] counts = new int[bound];
      for (int sample = 0; sample < 1 << width; sample++) {
        if (!Bounded.rejects((sample * bound) % (1 << width), bound, width)) {
          counts[(sample * bound) >> width]++;
        }
      }
      assertThat(counts).containsOnly((1 << width) / bound);
    }
  }

  /** Without rejection, one remainder by 3 would come up twice as often as each other. */
  @ParameterizedTest
  @ValueSource(longs = {3L << 61, 3L << 62})
  void largeBoundsAreUnbiased(long bound) {
    var engine = new SplitMix64(1);
    Fairness.assertUniform(
        3, trial -> Long.remainderUnsigned(GeneratorSource.below(engine, bound), 3));
    Fairness.assertUniform(
        3, trial -> Long.remainderUnsigned(GeneratorSource.of(engine).below(bound), 3));
  }

  @Test
  void rejectedSampleIsDrawnAgain() {
    // Times 3, the first leaves 3, the one value that is rejected.
    Supplier<Random> generator =
        () ->
            new Random() {
              private final PrimitiveIterator.OfInt samples = IntStream.of(1, -1).iterator();

              @Override
              public int nextInt() {
                return samples.nextInt();
              }
            };
    assertThat(GeneratorSource.below(generator.get(), 3)).isEqualTo(2);
    assertThat(JdkSource.below(generator.get(), 3)).isEqualTo(2);
    assertThat(JdkSource.of(generator.get()).below(3)).isEqualTo(2);
  }

  @Test
  void highProductAgreesWithBigInteger() {
    var engine = new SplitMix64(1);
    for (int i = 0; i < 1000; i++) {
      long a = engine.nextLong();
      long b = engine.nextLong();
      BigInteger product =
          new BigInteger(Long.toUnsignedString(a))
              .multiply(new BigInteger(Long.toUnsignedString(b)));
      assertThat(Bounded.multiplyHigh(a, b)).isEqualTo(product.shiftRight(64).longValue());
    }
  }
}
