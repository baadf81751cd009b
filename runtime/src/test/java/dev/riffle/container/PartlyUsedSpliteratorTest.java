package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.iterator.ArraySequence;
import dev.riffle.iterator.DoubleArraySequence;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.LongArraySequence;
import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

/** A spliterator that has given some of its elements streams exactly the others. */
class PartlyUsedSpliteratorTest {
  private static void addParts(List<Iterable<?>> all, Object container) {
    if (container instanceof Map<?, ?> map) {
      all.addAll(List.of(map.keySet(), map.values(), map.entrySet()));
    } else if (container instanceof Iterable<?> values) {
      all.add(values);
    }
  }

  private static List<Iterable<?>> allOfThree() {
    List<Iterable<?>> all =
        new ArrayList<>(
            List.of(
                ArraySequence.of(1, 2, 3),
                IntArraySequence.of(1, 2, 3),
                LongArraySequence.of(1, 2, 3).reversed(),
                DoubleArraySequence.of(1, 2, 3)));
    Map<Integer, Integer> three = Map.of(1, 1, 2, 4, 3, 9);
    for (Randomness order : List.of(Randomness.seeded(1), Randomness.seeded(1).onIteration())) {
      for (Map<Integer, Integer> map :
          List.of(new HashMap<>(three), new TreeMap<>(three), new ConcurrentHashMap<>(three))) {
        addParts(all, Shuffled.view(map, order));
        addParts(all, Shuffled.view(map.keySet(), order));
      }
      addParts(all, Shuffled.view(List.of(1, 2, 3), order));
      for (Subject<?> subject : Subject.all()) {
        Object container = subject.raw(order, 1, 2, 3);
        addParts(all, container);
        addParts(all, Subject.boxed(container));
      }
    }
    return all;
  }

  private static <E> Spliterator<E> advanced(Iterable<E> values, int steps, List<Object> seen) {
    Spliterator<E> spliterator = values.spliterator();
    for (int i = 0; i < steps; i++) {
      assertThat(spliterator.tryAdvance(seen::add)).isTrue();
    }
    return spliterator;
  }

  @Test
  void restHasTheRightSizeAndElements() {
    for (Iterable<?> values : allOfThree()) {
      for (int steps = 0; steps <= 3; steps++) {
        for (boolean parallel : new boolean[] {false, true}) {
          assertThat(
                  StreamSupport.stream(advanced(values, steps, new ArrayList<>()), parallel)
                      .count())
              .as("%s", values.getClass())
              .isEqualTo(3 - steps);
          List<Object> seen = new ArrayList<>();
          seen.addAll(StreamSupport.stream(advanced(values, steps, seen), parallel).toList());
          assertThat(seen).containsExactlyInAnyOrderElementsOf(values);
        }
      }
    }
  }
}
