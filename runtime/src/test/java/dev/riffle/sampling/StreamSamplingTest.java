package dev.riffle.sampling;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.container.RandomCollectors;
import dev.riffle.iterator.Spans;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Jvm;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamSamplingTest {
  @Test
  void fiftyMillionValuesPassThroughASmallHeap() {
    assertThat(Jvm.run(StreamSamplingTest.class, Map.of(), "-Xmx64m")).isEqualTo("10 of 50000000");
  }

  public static void main(String[] args) {
    var reservoir = new IntReservoir(10, Randomness.seeded(1));
    IntStream.range(0, 50_000_000).forEach(reservoir);
    System.out.println(
        Arrays.stream(reservoir.toArray()).distinct().count() + " of " + reservoir.seen());
  }

  @Test
  void bulkPutReadsOnlyWhatEntersAndRefusesANullAmongThat() {
    var reads = new AtomicInteger();
    class Numbers extends AbstractList<Integer> implements RandomAccess {
      @Override
      public Integer get(int index) {
        reads.incrementAndGet();
        return index;
      }

      @Override
      public int size() {
        return 1_000_000_000;
      }
    }
    var reservoir = new Reservoir<Integer>(10, Randomness.seeded(1));
    assertThrows(NullPointerException.class, () -> reservoir.putAll(new Integer[] {1, null}));
    assertThat(reservoir.seen()).isZero();
    Algorithms.copy(Spans.of(new Numbers()), reservoir);
    assertThat(reservoir.toList()).hasSize(10).doesNotHaveDuplicates();
    assertThat(reads).hasValueBetween(100, 300);
  }

  @Test
  void collectorReplaysASequentialStreamEachTime() {
    Collector<Integer, ?, List<Integer>> five = RandomCollectors.sampling(5, Randomness.seeded(1));
    List<Integer> numbers = IntStream.range(0, 1000).boxed().toList();
    assertThat(numbers.stream().collect(five)).hasSize(5).isEqualTo(numbers.stream().collect(five));
    assertThat(numbers.parallelStream().collect(RandomCollectors.sampling(2000)))
        .containsExactlyInAnyOrderElementsOf(numbers);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RandomCollectors.sampling(-1))
        .withMessageContaining("-1");
  }

  /** The parts are driven by hand, since a parallel stream's threads would decide their seeds. */
  @Test
  void collectorsPartsAreIndependent() {
    assertUniform(8 * 7, seed -> inTwoParts(RandomCollectors.sampling(2, Randomness.seeded(seed))));
    assertUniform(
        8 * 7,
        seed -> inTwoParts(RandomCollectors.sampling(2, Randomness.from(new SplitMix64(seed)))));
  }

  private static <A> List<Integer> inTwoParts(Collector<Integer, A, List<Integer>> collector) {
    List<A> parts = List.of(collector.supplier().get(), collector.supplier().get());
    IntStream.range(0, 8).forEach(n -> collector.accumulator().accept(parts.get(n / 4), n));
    return collector.finisher().apply(collector.combiner().apply(parts.get(0), parts.get(1)));
  }

  @Test
  void weightedReservoirTakesNoneOfAnArrayWithANull() {
    var reservoir = new WeightedReservoir<String>(5, Randomness.seeded(1));
    String[] values = {"a", "b", null};
    assertThrows(NullPointerException.class, () -> reservoir.putAll(values));
    assertThrows(NullPointerException.class, () -> reservoir.putAll(Spans.of(values)));
    assertThat(reservoir).hasToString("[] of 0");
  }

  @Test
  void permutationResumesAtAnyPosition() {
    Permutation order = Permutation.of(Long.MAX_VALUE, 42);
    long from = 1L << 60;
    assertThat(order.stream(from, from + 2)).containsExactly(order.at(from), order.at(from + 1));
    assertThrows(IndexOutOfBoundsException.class, () -> order.stream(5, 4));
  }
}
