package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.iterator.ArraySequence;
import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Containers and views answer rare calls as the JDK's collections do. */
class SameAnswersAsTheJdkTest {
  @Test
  void mapsAnswerAsAHashMapDoes() {
    List<Supplier<Map<Integer, Double>>> kinds =
        List.of(
            HashMap::new,
            RandomMap::new,
            WeightedMap::new,
            () -> new IntWeightedMap().boxed(),
            () -> new IntRandomMap<Double>().boxed());
    for (var kind : kinds) {
      Map<Integer, Double> map = kind.get();
      map.put(1, -0.0);
      assertThat(map.remove(1, 0.0)).isFalse();
      assertThat(map.remove(1, -0.0)).isTrue();
      map.put(2, 5.0);
      Map.Entry<Integer, Double> entry = map.entrySet().iterator().next();
      IntStream.range(2, 30).forEach(key -> map.put(key, 7.0));
      assertThat(entry).isEqualTo(Map.entry(2, 7.0)).hasToString("2=7.0");
    }
  }

  @Test
  void whatHoldsItselfPrintsAsTheJdksDoes() {
    List<Object> backing = new ArrayList<>();
    Collection<Object> view = Shuffled.view(backing);
    backing.add(view);
    List<Collection<Object>> holders =
        List.of(new RandomList<>(), new RandomSet<>(), new RandomSlotMap<>(), new WeightedBag<>());
    holders.forEach(holder -> holder.add(holder));
    var sequence = new ArraySequence<Object>();
    sequence.addLast(sequence);
    assertThat(List.of(view, sequence, holders).toString().replace("(this Collection)", "x"))
        .isEqualTo("[[x], [x], [[x], [x], [x], [x]]]");
    var objects = new RandomMap<Integer, Object>();
    objects.put(1, objects);
    var ints = new IntRandomMap<Object>();
    ints.put(1, ints);
    var boxed = new IntRandomMap<Object>().boxed();
    boxed.put(1, boxed);
    Map<Integer, Object> plain = new HashMap<>();
    plain.put(1, Shuffled.view(plain));
    assertThat(List.of(objects, ints, boxed, plain.get(1)).stream().map(Object::toString))
        .containsOnly("{1=(this Map)}");
  }

  private static boolean failsFast(
      Collection<Integer> backing,
      Collection<Integer> seen,
      BiConsumer<Collection<Integer>, Consumer<Integer>> loop) {
    int[] left = {backing.size()};
    try {
      loop.accept(
          seen,
          value -> {
            if (--left[0] == 0) {
              backing.add(9);
            }
          });
      return false;
    } catch (ConcurrentModificationException e) {
      return true;
    }
  }

  @Test
  void viewFailsFastAtItsLastElementWhereItsBackingCollectionDoes() {
    List<BiConsumer<Collection<Integer>, Consumer<Integer>>> loops =
        List.of(
            (values, action) -> {
              for (Integer value : values) {
                action.accept(value);
              }
            },
            Collection::forEach,
            (values, action) -> values.stream().forEach(action));
    List<Supplier<Collection<Integer>>> kinds =
        List.of(ArrayList::new, HashSet::new, ConcurrentLinkedQueue::new);
    List<Boolean> outcomes = new ArrayList<>();
    for (var kind : kinds) {
      for (var loop : loops) {
        Collection<Integer> plain = kind.get();
        Collection<Integer> backing = kind.get();
        Collections.addAll(plain, 1, 2, 3);
        backing.addAll(plain);
        outcomes.add(failsFast(plain, plain, loop));
        assertThat(failsFast(backing, Shuffled.view(backing), loop))
            .isEqualTo(outcomes.get(outcomes.size() - 1));
      }
    }
    assertThat(outcomes).contains(true, false);
  }

  @Test
  void viewOfAnIdentityMapNeverAsksAKey() {
    record Touchy(int id) {
      @Override
      public int hashCode() {
        throw new AssertionError();
      }

      @Override
      public boolean equals(Object other) {
        throw new AssertionError();
      }
    }
    var map = new IdentityHashMap<Touchy, Integer>();
    IntStream.range(0, 20).forEach(id -> map.put(new Touchy(id), id));
    Map<Touchy, Integer> view = Shuffled.view(map, Randomness.seeded(1));
    assertThat(view.keySet().stream().map(Touchy::id).toList())
        .hasSize(20)
        .isEqualTo(List.copyOf(view.values()));
    assertThat(Shuffled.view(Collections.unmodifiableSet(map.keySet())).toArray().length)
        .isEqualTo(20);
    assertThat(Shuffled.view(map.entrySet()).toArray().length).isEqualTo(20);
  }
}
