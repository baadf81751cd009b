package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.random.Randomness;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomCollectorsTest {
  private static Stream<Integer> numbers() {
    return IntStream.range(0, 20_000).mapToObj(n -> n % 5000);
  }

  @Test
  void parallelStreamGivesTheOrderOfASequentialOne() {
    Randomness seeded = Randomness.seeded(1);
    assertThat(List.copyOf(numbers().parallel().collect(RandomCollectors.toRandomList(seeded))))
        .hasSize(20_000)
        .isEqualTo(List.copyOf(numbers().collect(RandomCollectors.toRandomList(seeded))));
    assertThat(List.copyOf(numbers().parallel().collect(RandomCollectors.toRandomSet(seeded))))
        .hasSize(5000)
        .isEqualTo(List.copyOf(numbers().collect(RandomCollectors.toRandomSet(seeded))));
  }

  @Test
  void everyOrderIsEquallyLikely() {
    assertUniform(
        24,
        seed ->
            Stream.of(1, 2, 3, 4, 1)
                .collect(RandomCollectors.toRandomSet(Randomness.seeded(seed)))
                .toString());
  }

  @Test
  void fillsAGeneratedContainer() {
    ParticleRandomList list =
        Stream.of(1, 2)
            .map(Particle::of)
            .collect(RandomCollectors.toContainer(ParticleRandomList::new));
    assertThat(list.idStream().sum()).isEqualTo(3);
  }
}
