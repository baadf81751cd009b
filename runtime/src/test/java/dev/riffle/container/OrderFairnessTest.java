package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static dev.riffle.testing.Fairness.factorial;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.storage.Store;
import dev.riffle.container.storage.UntypedStore;
import dev.riffle.random.Randomness;
import dev.riffle.random.SeedScope;
import dev.riffle.testing.Serial;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Counts whole permutations, which a rotation or a stride cannot pass. */
@ParameterizedClass
@MethodSource(Subject.IN_BOTH_MODES)
class OrderFairnessTest<E> {
  private final Subject<E> subject;

  OrderFairnessTest(Subject<E> subject) {
    this.subject = subject;
  }

  private void assertAllOrders(int size, LongFunction<Iterable<E>> experiment) {
    assertUniform(factorial(size), seed -> subject.order(experiment.apply(seed)));
  }

  @Test
  void afterSingleAdds() {
    for (int n = 1; n <= 6; n++) {
      int size = n;
      assertAllOrders(size, seed -> subject.range(seed, size));
    }
  }

  /** Each container gives many pairs of neighbours, so few containers are needed. */
  @Test
  void neighboursLandIndependentlyInALargeContainer() {
    int size = 2000;
    List<List<Integer>> pairs = new ArrayList<>();
    for (int seed = 0; seed < 20; seed++) {
      List<Integer> order = subject.order(subject.range(seed, size));
      int[] quarter = new int[size];
      IntStream.range(0, size).forEach(i -> quarter[order.get(i)] = i / (size / 4));
      IntStream.range(0, 200)
          .forEach(k -> pairs.add(List.of(quarter[size - 1 - 2 * k], quarter[size - 2 - 2 * k])));
    }
    assertUniform(16, pairs.size(), trial -> pairs.get((int) trial));
  }

  @Test
  void afterBulkAdds() {
    for (int n = 0; n <= 5; n++) {
      int before = n;
      assertAllOrders(
          5,
          seed -> {
            RandomCollection<E> values = subject.range(seed, before);
            values.addAll(subject.elements(before, 5));
            return values;
          });
    }
  }

  @Test
  void withTheCallersGenerator() {
    assertAllOrders(
        5,
        seed -> {
          RandomCollection<E> values =
              subject.view(subject.raw(Randomness.from(new SplittableRandom(seed))));
          values.addAll(subject.elements(0, 5));
          return values;
        });
  }

  @Test
  void drawsAndWhatRemainsAreIndependent() {
    assertAllOrders(
        5,
        seed -> {
          RandomCollection<E> values = subject.range(seed, 5);
          List<E> outcome = new ArrayList<>(List.of(values.draw(), values.draw()));
          outcome.addAll(values);
          return outcome;
        });
  }

  @Test
  void picksAndDrawsDoNotFollowTheVisibleOrder() {
    assertUniform(
        6 * 3 * 3,
        seed -> {
          RandomCollection<E> values = subject.range(seed, 3);
          return List.of(subject.order(values), values.pick(), values.draw());
        });
  }

  @Test
  void afterRemovalsAndMoreAdds() {
    assertAllOrders(
        5,
        seed -> {
          RandomCollection<E> values = subject.range(seed, 6);
          values.remove(subject.element(0));
          values.removeIf(value -> subject.number(value) == 3);
          values.add(subject.element(9));
          return values;
        });
  }

  /** Each way takes out the first 0 that it meets, and leaves 0, 0, 1, 2 in one of 12 orders. */
  @ParameterizedTest
  @ValueSource(strings = {"remove", "iterator", "removeIf"})
  void afterRemovingOneOfSeveralDuplicates(String way) {
    assumeFalse(subject.isSet());
    E zero = subject.element(0);
    assertUniform(
        12,
        seed -> {
          RandomCollection<E> values = subject.with(seed, 0, 0, 0, 1, 2);
          switch (way) {
            case "remove" -> values.remove(zero);
            case "iterator" -> {
              Iterator<E> iterator = values.iterator();
              E seen = iterator.next();
              while (!seen.equals(zero)) {
                seen = iterator.next();
              }
              iterator.remove();
            }
            default -> {
              var found = new AtomicBoolean();
              values.removeIf(value -> value.equals(zero) && !found.getAndSet(true));
            }
          }
          return subject.order(values);
        });
  }

  @Test
  void orderAfterIteratorRemovalsIsIndependentOfTheOneSeen() {
    assertUniform(
        120 * 6,
        seed -> {
          RandomCollection<E> values = subject.range(seed, 5);
          List<E> seen = new ArrayList<>();
          for (Iterator<E> iterator = values.iterator(); iterator.hasNext(); ) {
            seen.add(iterator.next());
            if (seen.size() % 2 == 0) {
              iterator.remove();
            }
          }
          return List.of(seen, subject.order(values));
        });
  }

  @Test
  void successiveOrdersAreIndependent() {
    assertUniform(
        6 * 6,
        seed -> {
          RandomCollection<E> values = subject.range(seed, 3);
          List<Integer> first = subject.order(values);
          if (!subject.isOnIteration()) {
            values.reshuffle();
          }
          return List.of(first, subject.order(values));
        });
  }

  @Test
  void neighbouringSeedsGiveUnrelatedOrders() {
    assertUniform(
        6 * 6,
        seed ->
            List.of(
                subject.order(subject.range(2 * seed, 3)),
                subject.order(subject.range(2 * seed + 1, 3))));
  }

  @Test
  void sampleGivesEveryOrderedPair() {
    RandomCollection<E> values = subject.range(1, 5);
    assertUniform(20, seed -> values.sample(2));
  }

  @Test
  void noOtherWayOfLookingRevealsInsertionOrder() {
    subject
        .waysOfLooking()
        .forEach(way -> assertUniform(24, seed -> way.apply(subject.range(seed, 4))));
  }

  @Test
  void serialFormOfAnUnseededContainerHasTheElementsInRandomOrder() {
    assertUniform(
        6,
        300,
        seed -> {
          Slots copy;
          SeedScope scope = SeedScope.open(seed);
          try (scope) {
            copy = (Slots) Serial.copy(subject.raw(Randomness.unseeded(), 0, 1, 2));
          }
          // A copy's slots are in the order of the stream.
          var stored = new ArrayList<E>();
          RandomCollection<E> view = subject.view(copy);
          for (int slot = 0; slot < 3; slot++) {
            stored.add(slotContents(copy, slot));
          }
          assertThat(view).containsExactlyInAnyOrderElementsOf(stored);
          return stored;
        });
  }

  @SuppressWarnings("unchecked")
  private E slotContents(Slots container, int slot) {
    UntypedStore rows = container.parts().keys;
    return (E)
        (rows instanceof Store<?> objects
            ? objects.get(slot)
            : java.lang.reflect.Array.get(rows.arrays()[0], slot));
  }

  @Test
  void firstAndLastAddedLandOnEveryPairOfPositions() {
    assertUniform(
        16 * 15,
        seed -> {
          List<Integer> order = subject.order(subject.range(seed, 16));
          return List.of(order.indexOf(0), order.indexOf(15));
        });
  }
}
