package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.api.RandomCollection;
import dev.riffle.iterator.Outputs;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.Fairness;
import dev.riffle.testing.Serial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules that hold for every container, in both modes. */
@ParameterizedClass
@MethodSource(Subject.IN_BOTH_MODES)
class ContainerRulesTest<E> {
  private final Subject<E> subject;

  ContainerRulesTest(Subject<E> subject) {
    this.subject = subject;
  }

  private static List<Integer> upTo(int size) {
    return IntStream.range(0, size).boxed().toList();
  }

  @Test
  void traversalsAgreeOnInsertAndDifferOnIteration() {
    RandomCollection<E> values = subject.range(1, 30);
    List<Integer> first = subject.order(values);
    values.pick();
    values.sample(5);
    assertThat(subject.order(values).equals(first)).isEqualTo(!subject.isOnIteration());
  }

  @Test
  void inspectionHasNoEffectOnLaterOrders() {
    RandomCollection<E> quiet = subject.range(1, 30);
    Object logged = subject.raw(Randomness.seeded(1), IntStream.range(0, 30).toArray());
    assertThat(logged.toString()).hasSameSizeAs(quiet.toString());
    assertThat(Serial.copy(logged)).isEqualTo(logged).hasSameHashCodeAs(logged);
    assertThat(subject.order(subject.view(logged))).isEqualTo(subject.order(quiet));
    assertThat(subject.view(logged).draw()).isEqualTo(quiet.draw());
  }

  @Test
  void orderDoesNotDependOnTheElements() {
    List<Integer> shifted = subject.order(subject.with(5, IntStream.range(1000, 1050).toArray()));
    assertThat(shifted.stream().map(n -> n - 1000)).isEqualTo(subject.order(subject.range(5, 50)));
  }

  @Test
  void equalityIgnoresOrderAndSeed() {
    assertThat((Object) subject.with(1, 1, 2, 3))
        .isEqualTo(subject.with(2, 3, 1, 2))
        .hasSameHashCodeAs(subject.with(2, 3, 1, 2))
        .isNotEqualTo(subject.with(1, 1, 2, 4))
        .isNotEqualTo(subject.with(1, 1, 2));
    assertThat(subject.with(1, 1, 1, 2).equals(subject.with(1, 1, 2, 2)))
        .isEqualTo(subject.isSet());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 300, 3000})
  void iteratorSeesEachElementOnceWhileRemoving(int size) {
    for (int step : new int[] {1, 3}) {
      RandomCollection<E> values = subject.range(size, size);
      Iterator<E> iterator = values.iterator();
      assertThrows(IllegalStateException.class, iterator::remove);
      List<E> seen = new ArrayList<>();
      while (iterator.hasNext()) {
        E value = iterator.next();
        seen.add(value);
        if (subject.number(value) % step == 0) {
          iterator.remove();
          assertThrows(IllegalStateException.class, iterator::remove);
        }
      }
      assertThat(subject.sorted(seen)).isEqualTo(upTo(size));
      assertThat(subject.sorted(values))
          .isEqualTo(upTo(size).stream().filter(n -> n % step != 0).toList());
    }
  }

  @Test
  void removeIfLeavesExactlyTheOthers() {
    for (int size = 0; size <= 8; size++) {
      int[] numbers = IntStream.range(-1, size - 1).toArray();
      for (int bits = 0; bits < 1 << size; bits++) {
        int subset = bits;
        IntPredicate doomed = n -> (subset >> (n + 1) & 1) != 0;
        RandomCollection<E> values = subject.with(subset, numbers);
        List<E> tested = new ArrayList<>();
        boolean changed = values.removeIf(v -> tested.add(v) && doomed.test(subject.number(v)));
        assertThat(changed).isEqualTo(subset != 0);
        assertThat(subject.sorted(tested)).isEqualTo(Arrays.stream(numbers).boxed().toList());
        assertThat(subject.sorted(values))
            .isEqualTo(Arrays.stream(numbers).filter(doomed.negate()).boxed().toList());
      }
    }
  }

  @Test
  void predicateThatThrowsRemovesNothing() {
    RandomCollection<E> values = subject.range(1, 8);
    var calls = new AtomicInteger();
    assertThrows(
        ArithmeticException.class,
        () -> values.removeIf(v -> 1 / (calls.incrementAndGet() - 5) < 9));
    assertThat(subject.sorted(values)).isEqualTo(upTo(8));
  }

  @Test
  void nestedLoopsWithAPickSeeEveryPair() {
    RandomCollection<E> values = subject.range(1, 3);
    List<List<E>> pairs = new ArrayList<>();
    for (E outer : values) {
      for (E inner : values) {
        values.pick();
        pairs.add(List.of(outer, inner));
      }
    }
    assertThat(pairs).hasSize(9).doesNotHaveDuplicates();
  }

  @Test
  void everyKindOfTraversalFailsFast() {
    List<BiConsumer<RandomCollection<E>, Consumer<E>>> traversals =
        List.of(
            Iterable::forEach,
            (values, action) -> values.iterator().forEachRemaining(action),
            (values, action) -> values.stream().forEach(action));
    for (var traversal : traversals) {
      RandomCollection<E> values = subject.range(1, 1);
      assertThrows(
          ConcurrentModificationException.class,
          () -> traversal.accept(values, v -> values.reshuffle()));
    }
  }

  @Test
  void addFailsAnIteratorThatIsUnderWay() {
    for (int size = 1; size < 64; size++) {
      RandomCollection<E> values = subject.range(1, size);
      Iterator<E> iterator = values.iterator();
      values.add(subject.element(size));
      assertThrows(ConcurrentModificationException.class, iterator::next);
    }
  }

  @Test
  void refusedCallsNameTheValueAndChangeNothing() {
    RandomCollection<E> values = subject.range(1, 5);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> values.ensureCapacity(-1))
        .withMessageContaining("-1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> values.ensureCapacity(Integer.MAX_VALUE))
        .withMessageContaining("2147483647");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> values.sample(6))
        .withMessageContaining("6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> values.sample(-2))
        .withMessageContaining("-2");
    assertThrows(NullPointerException.class, () -> values.add(null));
    assertThrows(
        NullPointerException.class, () -> values.addAll(Arrays.asList(subject.element(9), null)));
    RandomCollection<E> untouched = subject.range(1, 5);
    assertThat(subject.order(values)).isEqualTo(subject.order(untouched));
    assertThat(values.sample(5)).isEqualTo(untouched.sample(5));
  }

  @Test
  void fillThatCannotFitIsRefusedAtOnce() {
    RandomCollection<E> values = subject.range(1, 5);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Algorithms.fillN(Outputs.inserter(values), Integer.MAX_VALUE, subject.element(9)))
        .withMessageContaining("2147483647")
        .withMessageEndingWith(subject.name().contains("List") ? "2147483639" : "536870912");
    assertThat(subject.sorted(values)).isEqualTo(upTo(5));
  }

  @Test
  void samplesNoneOrAll() {
    RandomCollection<E> values = subject.range(1, 5);
    assertThat(values.sample(0)).isEmpty();
    assertThat(subject.sorted(values.sample(5))).isEqualTo(upTo(5));
    assertThat(subject.with(1).sample(0)).isEmpty();
  }

  @Test
  void emptyContainerHasNothingToPickOrDraw() {
    RandomCollection<E> empty = subject.with(1);
    assertThrows(NoSuchElementException.class, empty::pick);
    assertThrows(NoSuchElementException.class, empty::draw);
    assertThrows(NoSuchElementException.class, () -> empty.pick(new SplitMix64(1)));
  }

  @Test
  void pickWithTheCallersGeneratorLeavesTheContainersAlone() {
    RandomCollection<E> values = subject.range(1, 9);
    Fairness.assertUniform(9, seed -> values.pick(new SplitMix64(seed)));
    assertThat(values.sample(9)).isEqualTo(subject.range(1, 9).sample(9));
  }

  @Test
  void generatorThatThrowsLeavesTheContainerWhole() {
    var broken = new AtomicBoolean();
    var engine = new SplitMix64(1);
    RandomGenerator generator = () -> engine.nextLong() / (broken.get() ? 0 : 1);
    RandomCollection<E> values = subject.view(subject.raw(Randomness.from(generator), 0, 1, 2));
    broken.set(true);
    assertThrows(ArithmeticException.class, values::draw);
    if (!subject.isOnIteration()) {
      assertThrows(ArithmeticException.class, () -> values.add(subject.element(3)));
    }
    broken.set(false);
    assertThat(subject.sorted(values)).isEqualTo(upTo(3));
    assertThat(values.contains(subject.element(3))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1})
  void constantGeneratorDoesNotHang(long word) {
    RandomCollection<E> values = subject.view(subject.raw(Randomness.from(() -> word), 0, 1, 2));
    values.addAll(subject.elements(3, 50));
    assertThat(subject.sorted(values.sample(50))).isEqualTo(upTo(50));
  }

  @Test
  void addsItselfAsItWas() {
    RandomCollection<E> values = subject.range(1, 3);
    values.addAll(Collections.unmodifiableCollection(values));
    assertThat(subject.sorted(values))
        .isEqualTo(subject.isSet() ? upTo(3) : List.of(0, 0, 1, 1, 2, 2));
  }

  @ParameterizedTest
  @ValueSource(ints = {500, 5000})
  void parallelStreamHasTheOrderOfASequentialOne(int size) {
    assertThat(subject.order(subject.range(1, size).parallelStream().toList()))
        .isEqualTo(subject.order(subject.range(1, size)));
  }

  @Test
  void threadsThatOnlyIterateMayShareAContainer() {
    for (Randomness source :
        List.of(Randomness.seeded(1), Randomness.from(new SplittableRandom(1)))) {
      RandomCollection<E> values =
          subject.view(subject.raw(source, IntStream.range(0, 40).toArray()));
      List<List<Integer>> orders =
          IntStream.range(0, 500).parallel().mapToObj(i -> subject.order(values)).toList();
      assertThat(orders.stream().map(order -> order.stream().sorted().toList()).distinct())
          .containsExactly(upTo(40));
      assertThat(Set.copyOf(orders).size()).isEqualTo(subject.isOnIteration() ? 500 : 1);
    }
  }

  @Test
  void streamsAndSpliteratorsBindLate() {
    RandomCollection<E> values = subject.range(1, 3);
    List<Stream<E>> streams = List.of(values.stream(), values.parallelStream());
    Spliterator<E> spliterator = values.spliterator();
    assertThat(spliterator.hasCharacteristics(Spliterator.DISTINCT)).isEqualTo(subject.isSet());
    assertThat(spliterator.hasCharacteristics(Spliterator.SIZED | Spliterator.NONNULL)).isTrue();
    values.add(subject.element(3));
    assertThat(streams.stream().map(Stream::count)).containsOnly(4L);
    assertThat(subject.sorted(StreamSupport.stream(spliterator, false).toList()))
        .isEqualTo(upTo(4));
  }

  @Test
  void textShowsAFreshOrderAfterEachChange() {
    RandomCollection<E> values = subject.with(1);
    assertUniform(
        6,
        trial -> {
          values.clear();
          values.addAll(subject.elements(0, 3));
          values.reshuffle();
          return values.toString();
        });
  }
}
