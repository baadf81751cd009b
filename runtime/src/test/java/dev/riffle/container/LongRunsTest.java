package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Serial;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Containers after a long run of adds or of draws. */
@ParameterizedClass
@MethodSource(Subject.ALL)
class LongRunsTest<E> {
  private static final int SIZE = 2000;

  private final Subject<E> subject;

  LongRunsTest(Subject<E> subject) {
    this.subject = subject;
  }

  /** Has been looked at after each add. */
  private RandomCollection<E> watched() {
    RandomCollection<E> values = subject.with(1);
    for (int n = 0; n < SIZE; n++) {
      values.add(subject.element(n));
      assertEquals(true, values.iterator().hasNext());
    }
    return values;
  }

  @Test
  void noOperationCanTellWhetherTheContainerWasLookedAt() {
    E last = subject.element(SIZE - 1);
    List<Function<RandomCollection<E>, Object>> operations =
        new ArrayList<>(subject.waysOfLooking());
    operations.addAll(
        List.of(
            values -> values.sample(500),
            values -> values.pick(() -> -1L),
            values -> values.draw(),
            values -> values.remove(last) && values.add(last),
            values -> values.removeIf(last::equals),
            values -> values.addAll(subject.elements(SIZE, SIZE + 2000)),
            values -> {
              values.reshuffle();
              return values.size();
            },
            values -> {
              values.trimToSize();
              return values.add(subject.element(-1));
            },
            values -> {
              values.clear();
              return values.add(last);
            }));
    for (int i = 0; i < operations.size(); i++) {
      RandomCollection<E> eager = watched();
      RandomCollection<E> lazy = subject.range(1, SIZE);
      assertThat(operations.get(i).apply(lazy).equals(operations.get(i).apply(eager)))
          .as("result %d", i)
          .isTrue();
      assertThat(subject.order(lazy).equals(subject.order(eager))).as("order after %d", i).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 18, 301, 1500})
  void lookingNowAndThenChangesNoOrder(int period) {
    RandomCollection<E> values = subject.with(1);
    for (int n = 0; n < SIZE; n++) {
      values.add(subject.element(n));
      if (n % period == 0) {
        assertEquals(true, values.toString().startsWith(subject.isMap() ? "{" : "["));
      }
    }
    assertEquals(subject.order(watched()), subject.order(values));
    assertEquals(true, values.containsAll(subject.elements(0, SIZE)));
  }

  @Test
  void anAddFailsEveryTraversalThatIsUnderWay() {
    for (Subject<E> mode : List.of(subject, subject.onIteration())) {
      for (int size = 1; size < 64; size++) {
        RandomCollection<E> values = mode.range(1, size);
        Iterator<E> iterator = values.iterator();
        values.add(mode.element(size));
        assertThrows(ConcurrentModificationException.class, iterator::next);
      }
    }
  }

  @Test
  void lookUpsAreRightWhateverFollowsARunOfDraws() {
    List<Consumer<RandomCollection<E>>> operations =
        List.of(
            RandomCollection::reshuffle,
            RandomCollection::trimToSize,
            RandomCollection::pick,
            RandomCollection::clear,
            values -> values.ensureCapacity(1000),
            values -> subject.elements(0, 150).forEach(values::add),
            values -> values.removeIf(value -> subject.number(value) % 2 == 0));
    for (Consumer<RandomCollection<E>> operation : operations) {
      RandomCollection<E> values = subject.range(1, 200);
      IntStream.range(0, 150).forEach(i -> values.draw());
      operation.accept(values);
      Set<E> expected = new HashSet<>(values);
      assertEquals(
          expected,
          subject.elements(0, 200).parallelStream().filter(values::contains).collect(toSet()));
      values.addAll(subject.elements(0, 200));
      assertEquals(!subject.isSet() && !expected.isEmpty(), values.size() > 200);
    }
  }

  @Test
  void copyHasTheSameOrder() {
    Object original = subject.raw(Randomness.seeded(1), IntStream.range(0, SIZE).toArray());
    assertThat(Serial.copy(original).toString().equals(watched().toString())).isTrue();
  }

  @Test
  void readersThatArriveTogetherSeeOneOrder() {
    List<Integer> expected = subject.order(watched());
    for (int round = 0; round < 10; round++) {
      RandomCollection<E> values = subject.range(1, SIZE);
      assertThat(
              IntStream.range(0, 4)
                  .parallel()
                  .allMatch(
                      i ->
                          values.contains(subject.element(SIZE - 1))
                              && subject.order(values).equals(expected)))
          .isTrue();
    }
  }

  /** Each list gives many pairs of neighbours, so few lists are needed. */
  @Test
  void neighboursLandIndependently() {
    List<List<Integer>> pairs = new ArrayList<>();
    for (int seed = 0; seed < 20; seed++) {
      List<Integer> order = subject.order(subject.range(seed, SIZE));
      int[] quarter = new int[SIZE];
      IntStream.range(0, SIZE).forEach(i -> quarter[order.get(i)] = i / (SIZE / 4));
      IntStream.range(0, 200)
          .forEach(k -> pairs.add(List.of(quarter[SIZE - 1 - 2 * k], quarter[SIZE - 2 - 2 * k])));
    }
    assertUniform(16, pairs.size(), trial -> pairs.get((int) trial));
  }
}
