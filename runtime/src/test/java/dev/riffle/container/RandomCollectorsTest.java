package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.riffle.random.Randomness;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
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

  @Test
  void mapsHaveOneOrderOnAnyThreadsAndNameAKeyThatComesTwice() {
    List<Integer> numbers = IntStream.range(0, 5000).boxed().toList();
    var squares = RandomCollectors.toRandomMap((Integer n) -> n, n -> n * n, Randomness.seeded(1));
    assertThat(numbers.parallelStream().collect(squares))
        .containsEntry(7, 49)
        .hasToString(numbers.stream().collect(squares).toString());
    assertThat(
            numbers.parallelStream()
                .collect(RandomCollectors.toWeightedMap(n -> n, n -> 0.5))
                .totalWeight())
        .isEqualTo(2500);
    assertThatThrownBy(
            () ->
                Stream.of("ab", "cd")
                    .collect(RandomCollectors.toRandomMap(String::length, word -> word)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("key 2");
  }

  @Test
  void groupsGetIndependentOrdersAndTheCollectorReplays() {
    List<Function<Randomness, Collector<Integer, ?, ?>>> kinds =
        List.of(
            RandomCollectors::toRandomList,
            RandomCollectors::toRandomSet,
            source -> RandomCollectors.toRandomMap(n -> n, n -> 0, source),
            source -> RandomCollectors.toWeightedMap(n -> n, n -> 1, source),
            source -> RandomCollectors.sampling(3, source));
    for (var kind : kinds) {
      assertUniform(
          6 * 6,
          seed -> {
            var groups =
                Collectors.groupingBy((Integer n) -> n % 2, kind.apply(Randomness.seeded(seed)));
            String first = IntStream.range(0, 6).boxed().collect(groups).toString();
            assertThat(IntStream.range(0, 6).boxed().collect(groups)).hasToString(first);
            return first;
          });
    }
  }
}
