package dev.riffle.algorithm;

import static dev.riffle.api.ExecutionPolicy.PARALLEL;
import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;
import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.api.ExecutionPolicy;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.iterator.KTypeOutputs;
import dev.riffle.iterator.KTypeSpans;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.SplitMixRandom;
import dev.riffle.testing.KTypeFixture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Template
class KTypeAlgorithmsTest<KType> extends KTypeFixture<KType> {
  private static final int LARGE = 100_000;

  @Test
  void fillSetsEverySlot() {
    KType[] array = upTo(9);
    KTypeAlgorithms.fill(array, value(8));
    assertThat(numbers(array)).hasSize(9).containsOnly(8);
  }

  @Test
  void fillNReturnsThePositionAfterTheValues() {
    KType[] array = upTo(10);
    OutputIterator<KType> after =
        KTypeAlgorithms.fillN(KTypeOutputs.overwriting(array), 5, value(-1));
    assertThat(numbers(array)).containsExactly(-1, -1, -1, -1, -1, 5, 6, 7, 8, 9);
    after.put(value(42));
    assertThat(number(array[5])).isEqualTo(42);
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, -1, 0, 3})
  void countSaysHowManyWritesAndCallsThereAre(int count) {
    var writes = new AtomicInteger();
    var calls = new AtomicInteger();
    OutputIterator<KType> out = v -> writes.incrementAndGet();
    KTypeAlgorithms.fillN(out, count, value(1));
    KTypeAlgorithms.generateN(out, count, () -> value(calls.incrementAndGet()));
    KTypeAlgorithms.copyN(upTo(5), count, out);
    assertThat(calls).hasValue(Math.max(count, 0));
    assertThat(writes).hasValue(3 * Math.max(count, 0));
  }

  @Test
  void generateGoesInOrder() {
    var counter = new AtomicInteger();
    KType[] array = upTo(5);
    KTypeAlgorithms.generate(array, () -> value(counter.incrementAndGet()));
    assertThat(numbers(array)).containsExactly(1, 2, 3, 4, 5);
    KTypeAlgorithms.generate(
        KTypeSpans.of(array).reversed(), () -> value(counter.incrementAndGet()));
    assertThat(numbers(array)).containsExactly(10, 9, 8, 7, 6);
  }

  @Test
  void reverseCopyReverses() {
    var text = new StringBuilder();
    KTypeAlgorithms.reverseCopy(array(1, 2, 3), KTypeOutputs.printer(text, " "));
    assertThat(text).hasToString(printed(3, 2, 1));
  }

  @Only(PRIMITIVES)
  @Test
  void iotaCountsUp() {
    KType[] array = upTo(3);
    KTypeAlgorithms.iota(PARALLEL, array, value(-1));
    assertThat(numbers(array)).containsExactly(-1, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, LARGE})
  void overlappingSpansGiveTheResultOfReadingFirst(int count) {
    KType[] original = upTo(count + 2);
    for (int variant = 0; variant < 12; variant++) {
      KType[] array = original.clone();
      Span<KType> source = KTypeSpans.of(array).slice(1, count + 1);
      source = variant % 2 == 0 ? source : source.reversed();
      Span<KType> target = KTypeSpans.of(array).slice(variant / 4, variant / 4 + count);
      List<Integer> expected = numbers(source);
      if (variant % 4 < 2) {
        KTypeAlgorithms.copy(PARALLEL, source, KTypeOutputs.overwriting(target));
      } else {
        KTypeAlgorithms.transform(PARALLEL, source, KTypeOutputs.overwriting(target), v -> v);
      }
      assertThat(numbers(target).equals(expected)).as("variant %d", variant).isTrue();
    }
  }

  private List<Consumer<ExecutionPolicy>> jobs(KType[] source, KType[] target) {
    return List.of(
        policy -> KTypeAlgorithms.fill(policy, target, value(7)),
        policy -> KTypeAlgorithms.generate(policy, target, () -> source[1]),
        policy -> KTypeAlgorithms.copy(policy, source, KTypeOutputs.overwriting(target)),
        policy -> KTypeAlgorithms.reverseCopy(policy, source, KTypeOutputs.overwriting(target)),
        policy ->
            KTypeAlgorithms.transform(policy, source, KTypeOutputs.overwriting(target), v -> v),
        policy -> KTypeAlgorithms.reverse(policy, target),
        policy -> KTypeAlgorithms.shuffle(policy, target, new SplitMix64(1)));
  }

  /** A pool starts a thread only when it is given work. */
  @ParameterizedTest
  @ValueSource(ints = {1000, 3_000_000})
  void onlyLargeInputsUseThePoolAndTheResultIsTheSame(int size) {
    KType[] source = upTo(size);
    for (int job = 0; job < 7; job++) {
      KType[] sequential = source.clone();
      KType[] parallel = source.clone();
      var pool = new ForkJoinPool(3);
      jobs(source, sequential).get(job).accept(SEQUENTIAL);
      jobs(source, parallel).get(job).accept(ExecutionPolicy.on(pool));
      assertThat(Arrays.equals(parallel, sequential)).as("job %d", job).isTrue();
      assertThat(pool.getPoolSize() > 0).as("job %d", job).isEqualTo(size > 1000);
      pool.shutdown();
    }
  }

  @Test
  void parallelGeneratorIsCalledOncePerElement() {
    var calls = new AtomicInteger();
    OrderedSequence<KType> sequence = sequence();
    KTypeAlgorithms.generateN(
        PARALLEL, KTypeOutputs.backInserter(sequence), LARGE, () -> value(calls.getAndIncrement()));
    assertThat(calls).hasValue(LARGE);
    assertThat(Set.copyOf(numbers(sequence)).size()).isEqualTo(LARGE);
  }

  @Test
  void failedTransformInsertsNothing() {
    OrderedSequence<KType> sequence = sequence(1, 2);
    assertThrows(
        ArithmeticException.class,
        () ->
            KTypeAlgorithms.transform(
                PARALLEL,
                upTo(LARGE),
                KTypeOutputs.inserter(sequence, 1),
                v -> value(1 / (number(v) - 70_000))));
    assertThat(numbers(sequence)).containsExactly(1, 2);
  }

  @Test
  void shuffleOfAReversedSliceIsFairAndStaysInside() {
    assertUniform(
        24,
        seed -> {
          KType[] array = upTo(6);
          KTypeAlgorithms.shuffle(
              KTypeSpans.of(array).slice(1, 5).reversed(), new SplitMix64(seed));
          assertThat(numbers(array)).startsWith(0).endsWith(5);
          return numbers(array);
        });
  }

  /** Objects take a way of their own at middle sizes. */
  @ParameterizedTest
  @ValueSource(ints = {100, 1000, 100_010})
  void shuffleOfASliceGivesEveryTypeOneOrder(int size) {
    KType[] array = upTo(size);
    KTypeAlgorithms.shuffle(KTypeSpans.of(array).slice(3, size - 2), new SplitMix64(1));
    int[] slice = IntStream.range(3, size - 2).toArray();
    IntAlgorithms.shuffle(slice, new SplitMix64(1));
    List<Integer> expected = new ArrayList<>(List.of(0, 1, 2, size - 2, size - 1));
    expected.addAll(3, Arrays.stream(slice).boxed().toList());
    assertThat(numbers(array).equals(expected)).isTrue();
  }

  @Test
  void pickFromAnArrayIsUniformWithEitherKindOfGenerator() {
    KType[] array = upTo(5);
    assertUniform(5, seed -> number(KTypeAlgorithms.pick(array, new SplitMix64(seed))));
    assertUniform(5, seed -> number(KTypeAlgorithms.pick(array, new SplitMixRandom(seed))));
    assertThrows(
        NoSuchElementException.class, () -> KTypeAlgorithms.pick(upTo(0), new SplitMix64(1)));
  }

  @Test
  void sampleGivesEverySubsetInItsOrder() {
    assertUniform(
        10,
        seed -> {
          KType[] sample = upTo(2);
          KTypeAlgorithms.sample(
              upTo(5), KTypeOutputs.overwriting(sample), 2, new SplitMix64(seed));
          assertThat(numbers(sample)).isSorted();
          return numbers(sample);
        });
    OrderedSequence<KType> all = sequence();
    KTypeAlgorithms.sample(PARALLEL, upTo(3), KTypeOutputs.backInserter(all), 9, new SplitMix64(1));
    assertThat(numbers(all)).containsExactly(0, 1, 2);
  }
}
