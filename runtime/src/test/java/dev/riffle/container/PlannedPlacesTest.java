package dev.riffle.container;

import static dev.riffle.testing.Fairness.assertUniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Serial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Containers that are large enough to plan their places, and to owe swaps. */
@ParameterizedClass
@MethodSource(Subject.ALL)
class PlannedPlacesTest<E> {
  private static final int SIZE = Placer.MIN_SIZE + Placer.BLOCK + 300;

  private final Subject<E> subject;

  PlannedPlacesTest(Subject<E> subject) {
    this.subject = subject;
  }

  /** Has made each swap by the time the next element comes. */
  private RandomCollection<E> watched() {
    RandomCollection<E> values = subject.with(1);
    for (int n = 0; n < SIZE; n++) {
      values.add(subject.element(n));
      assertEquals(true, values.iterator().hasNext());
    }
    return values;
  }

  @Test
  void noOperationCanTellWhenTheSwapsAreMade() {
    E last = subject.element(SIZE - 1);
    List<Function<RandomCollection<E>, Object>> operations =
        List.of(
            Object::toString,
            values -> Arrays.asList(values.toArray()),
            values -> values.stream().toList(),
            values -> {
              List<E> seen = new ArrayList<>();
              values.forEach(seen::add);
              return seen;
            },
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
            });
    for (int i = 0; i < operations.size(); i++) {
      RandomCollection<E> eager = watched();
      RandomCollection<E> lazy = subject.range(1, SIZE);
      assertThat(operations.get(i).apply(lazy).equals(operations.get(i).apply(eager)))
          .as("result %d", i)
          .isTrue();
      assertThat(subject.order(lazy).equals(subject.order(eager))).as("order after %d", i).isTrue();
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
  void plannedNeighboursLandIndependently() {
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
