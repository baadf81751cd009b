package dev.riffle.random;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.riffle.container.IntRandomList;
import dev.riffle.testing.Serial;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SplitMix64Test {
  @ParameterizedTest
  @ValueSource(longs = {0, 42, -1})
  void agreesWithTheJdksImplementation(long seed) {
    assertThat(new SplitMix64(seed).longs(100).toArray())
        .isEqualTo(LongStream.generate(new SplittableRandom(seed)::nextLong).limit(100).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 511, 512, 513, 3000})
  void bulkFillsAndDiscardEqualSingleCalls(int count) {
    var bulk = new SplitMix64(1);
    var single = new SplitMix64(1);
    long[] longs = new long[count];
    bulk.nextLongs(longs);
    assertThat(longs).isEqualTo(LongStream.generate(single::nextLong).limit(count).toArray());
    int[] ints = new int[count];
    bulk.nextInts(ints);
    assertThat(ints).isEqualTo(IntStream.generate(single::nextInt).limit(count).toArray());
    var skipped = new SplitMix64(1);
    skipped.discard(2L * count);
    assertThat(skipped).isEqualTo(bulk).isEqualTo(single).isEqualTo(Serial.copy(single.copy()));
  }

  @Test
  void formatVersion1Opens() throws Exception {
    assertThat(Serial.fixture("v1/SplitMix64")).isEqualTo(new SplitMix64(42));
  }

  @Test
  void badArgumentsAreNamed() {
    var engine = new SplitMix64(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.nextInt(-3))
        .withMessageContaining("-3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> engine.discard(-4))
        .withMessageContaining("-4");
  }

  @Test
  @SuppressWarnings("try")
  void firstEngineOfARootSeedIsUnrelatedToAContainerWithThatSeed() {
    var list = new IntRandomList(Randomness.seeded(42).onIteration());
    IntStream.range(0, 4).forEach(list::add);
    SplitMix64 engine;
    try (SeedScope scope = SeedScope.open(42)) {
      engine = new SplitMix64();
    }
    assertUniform(16, trial -> List.of(list.pick(), engine.nextInt(4)));
  }
}
