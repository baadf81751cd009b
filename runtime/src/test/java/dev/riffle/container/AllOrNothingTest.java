package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.api.RandomCollection;
import dev.riffle.iterator.Outputs;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Fuse;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Fails each step of each change in turn: the generator, a callback, a source or a hash code. */
class AllOrNothingTest {
  private final Fuse fuse = new Fuse();

  private <E> Collection<E> fused(List<E> values) {
    return new AbstractCollection<>() {
      @Override
      public Iterator<E> iterator() {
        return values.stream().map(fuse::pass).iterator();
      }

      @Override
      public int size() {
        return values.size();
      }
    };
  }

  private <E> List<Consumer<RandomCollection<E>>> changes(Subject<E> subject) {
    return List.of(
        values -> values.add(subject.element(-1)),
        values -> values.addAll(fused(subject.elements(5, 25))),
        values -> values.addAll(subject.range(1, 9)),
        values -> Algorithms.fillN(Outputs.inserter(values), 9, subject.element(-1)),
        values -> Algorithms.copy(subject.elements(5, 25), Outputs.inserter(values)),
        values -> values.removeIf(value -> subject.number(fuse.pass(value)) % 3 == 0),
        values -> values.retainAll(fused(subject.elements(2, 5))),
        values -> values.removeAll(fused(subject.elements(2, 5))),
        values -> values.remove(subject.element(0)),
        values -> {
          Iterator<E> iterator = values.iterator();
          IntStream.range(0, values.size() / 2 + 1).forEach(i -> iterator.next());
          iterator.remove();
        },
        values -> values.sample(values.size()),
        values -> values.draw(2),
        RandomCollection::draw,
        RandomCollection::reshuffle,
        RandomCollection::trimToSize);
  }

  private <E> void assertAllOrNothing(Subject<E> subject, long seed, int size) {
    int failures = 0;
    for (Consumer<RandomCollection<E>> change : changes(subject)) {
      for (int step = 0; ; step++, failures++) {
        int[] numbers = IntStream.range(-1, size).map(Math::abs).toArray();
        Object container = subject.raw(Randomness.from(fuse.generator(seed)), numbers);
        RandomCollection<E> values = subject.view(container);
        String before = container.toString();
        List<Integer> contents = subject.sorted(values);
        if (!fuse.blowsAt(step, () -> change.accept(values))) {
          break;
        }
        assertEquals(before, container.toString(), subject.name());
        assertEquals(contents, subject.sorted(values), subject.name());
        contents.forEach(n -> assertEquals(true, values.remove(subject.element(n))));
        assertEquals(true, values.isEmpty() && values.add(subject.element(5)));
      }
    }
    assertThat(failures).isGreaterThan(20);
  }

  @Property(seed = "1", tries = 4)
  void failedChangeLeavesTheContainerAsItWas(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 17) int size) {
    Subject.inBothModes().forEach(subject -> assertAllOrNothing(subject, seed, size));
  }

  private record Key(int id, Fuse fuse) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && fuse.pass(key).id == id;
    }

    @Override
    public int hashCode() {
      return fuse.pass(id / 2);
    }

    @Override
    public String toString() {
      return "key " + id;
    }
  }

  @Property(seed = "1", tries = 10)
  void failedHashCodeOrEqualsLeavesTheContainerAsItWas(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 17) int size) {
    assertAllOrNothing(
        new Subject<>("Set", RandomSet::new, n -> new Key(n, fuse), Key::id), seed, size);
    assertAllOrNothing(
        new Subject<>("RandomMap", RandomMap::new, n -> new Key(n, fuse), Key::id), seed, size);
    assertAllOrNothing(
        new Subject<>("WeightedMap", WeightedMap::new, n -> new Key(n, fuse), Key::id), seed, size);
    assertAllOrNothing(
        new Subject<>("List", RandomList::new, n -> new Key(n, fuse), Key::id), seed, size);
  }

  @Test
  void bulkAddWhoseLastWeightOverflowsAddsNothing() {
    var bag = new IntWeightedBag(Randomness.seeded(1));
    long handle = bag.add(1, 1e308);
    var other = new IntWeightedBag(Randomness.seeded(1));
    IntStream.range(0, 9).forEach(n -> other.add(n, 1e307));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bag.addAll(other))
        .withMessageContaining("1.0E307");
    assertThat(bag.handles()).containsExactly(handle);
    assertThat(bag.totalWeight()).isEqualTo(1e308);
  }
}
