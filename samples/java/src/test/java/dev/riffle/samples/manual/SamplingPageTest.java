package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.container.RandomCollectors;
import dev.riffle.random.DiscreteDistribution;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.sampling.IntReservoir;
import dev.riffle.sampling.Permutation;
import dev.riffle.sampling.WeightedReservoir;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/sampling.md. */
class SamplingPageTest {
  @Test
  void reservoirs() {
    Stream<String> lines = IntStream.range(0, 1000).mapToObj(n -> "line " + n);

    var ten = new IntReservoir(10, Randomness.seeded(1));
    IntStream.range(0, 50_000_000).forEach(ten);
    int[] sample = ten.toArray();

    var prizes = new WeightedReservoir<String>(1);
    prizes.put("crown", 2.5);

    List<String> some = lines.collect(RandomCollectors.sampling(10));

    assertThat(sample).hasSize(10).doesNotHaveDuplicates();
    assertThat(prizes.toList()).containsExactly("crown");
    assertThat(some).hasSize(10);
  }

  @Test
  void permutationsAndFixedWeights() {
    Permutation order = Permutation.of(1_000_000_000_000L, 42);
    long first = order.at(0);
    long back = order.indexOf(first); // 0

    SplitMix64 engine = new SplitMix64(42).child(7);
    int rarity = new DiscreteDistribution(70, 29, 1).next(engine); // 0, 7 times in 10

    assertThat(back).isZero();
    assertThat(rarity).isBetween(0, 2);
  }
}
