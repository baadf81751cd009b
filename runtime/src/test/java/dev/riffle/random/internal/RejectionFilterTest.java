package dev.riffle.random.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.random.SplitMix64;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RejectionFilterTest {
  /** The first two bounds take the loop that branches, and the others the loop that does not. */
  @ParameterizedTest
  @ValueSource(longs = {60_466_176, 66_076_420, 362_797_056, 1_000_000_000})
  void keepsTheSamplesThatThePlainTestKeeps(long bound) {
    long[] samples =
        new SplitMix64(1)
            .longs(20_000)
            .flatMap(word -> LongStream.of(word >>> 32, word & Bounded.LOW))
            .toArray();
    int[] kept =
        LongStream.of(samples)
            .filter(sample -> !Bounded.rejects((sample * bound) & Bounded.LOW, bound, 32))
            .mapToInt(sample -> 7 + (int) ((sample * bound) >>> 32))
            .toArray();
    assertThat(samples.length - kept.length).isGreaterThan(5);
    int[] values = new int[kept.length + 2];
    new RejectionFilter(bound, bound, 7).fill(values, 0, values.length, new SplitMixSource(1));
    assertThat(values).startsWith(kept);
  }
}
