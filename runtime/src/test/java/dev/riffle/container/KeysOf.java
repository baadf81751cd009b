package dev.riffle.container;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.api.DistinctCollection;
import dev.riffle.api.RandomMapping;
import dev.riffle.api.WeightedMapping;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;

/** A map as a set of its keys, so that the tests of all containers run on it. */
final class KeysOf<E> extends com.google.common.collect.ForwardingSet<E>
    implements DistinctCollection<E> {
  private final Map<E, Double> map;
  private final ToIntFunction<E> number;

  KeysOf(Map<E, Double> map, ToIntFunction<E> number) {
    this.map = map;
    this.number = number;
  }

  /**
   * Weights are equal, so that picks are uniform. Other values show whether they follow their keys.
   */
  private Double valueOf(E key) {
    return map instanceof WeightedMapping || key == null ? 1.0 : (double) number.applyAsInt(key);
  }

  private E checked(Map.Entry<E, Double> entry) {
    if (!(map instanceof WeightedMapping)) {
      assertEquals(valueOf(entry.getKey()), entry.getValue());
    }
    return entry.getKey();
  }

  private <T> T either(
      Function<RandomMapping<E, Double>, T> plain, Function<WeightedMapping<E>, T> weighted) {
    return map instanceof WeightedMapping<E> weights
        ? weighted.apply(weights)
        : plain.apply((RandomMapping<E, Double>) map);
  }

  private void run(
      Consumer<RandomMapping<E, Double>> plain, Consumer<WeightedMapping<E>> weighted) {
    if (map instanceof WeightedMapping<E> weights) {
      weighted.accept(weights);
    } else {
      plain.accept((RandomMapping<E, Double>) map);
    }
  }

  @Override
  protected Set<E> delegate() {
    return map.keySet();
  }

  @Override
  public boolean add(E key) {
    return map.put(key, valueOf(key)) == null;
  }

  @Override
  public boolean addAll(Collection<? extends E> keys) {
    Map<E, Double> entries = new LinkedHashMap<>();
    keys.forEach(key -> entries.put(key, valueOf(key)));
    int before = size();
    map.putAll(entries);
    return size() > before;
  }

  @Override
  public boolean contains(Object key) {
    @SuppressWarnings("unchecked")
    boolean found = map.containsKey(key) && map.get(key).equals(valueOf((E) key));
    return found;
  }

  @Override
  public boolean remove(Object key) {
    return map.remove(key) != null;
  }

  @Override
  public boolean removeIf(Predicate<? super E> test) {
    return map.entrySet().removeIf(entry -> test.test(checked(entry)));
  }

  @Override
  public Spliterator<E> spliterator() {
    return delegate().spliterator();
  }

  @Override
  public E pick() {
    return either(RandomMapping::pickKey, WeightedMapping::pick);
  }

  @Override
  public E pick(RandomGenerator generator) {
    return either(plain -> plain.pickKey(generator), weighted -> weighted.pick(generator));
  }

  @Override
  public List<E> pick(int count) {
    return either(plain -> plain.pickKeys(count), weighted -> weighted.pick(count));
  }

  /** A plain map has no such verbs, so for it these test the defaults. */
  @Override
  public Optional<E> pickWhere(Predicate<? super E> test) {
    return either(
        plain -> DistinctCollection.super.pickWhere(test), weighted -> weighted.pickWhere(test));
  }

  @Override
  public Optional<E> drawWhere(Predicate<? super E> test) {
    return either(
        plain -> DistinctCollection.super.drawWhere(test), weighted -> weighted.drawWhere(test));
  }

  @Override
  public E draw() {
    return either(plain -> checked(plain.drawEntry()), WeightedMapping::draw);
  }

  @Override
  public List<E> draw(int count) {
    return either(
        plain -> plain.drawEntries(count).stream().map(this::checked).toList(),
        weighted -> weighted.draw(count));
  }

  @Override
  public List<E> sample(int count) {
    return either(plain -> plain.sampleKeys(count), weighted -> weighted.sample(count));
  }

  @Override
  public DistinctCollection<E> copy() {
    return new KeysOf<>(
        this.<Map<E, Double>>either(RandomMapping::copy, WeightedMapping::copy), number);
  }

  @Override
  public void reshuffle() {
    run(RandomMapping::reshuffle, WeightedMapping::reshuffle);
  }

  @Override
  public void ensureCapacity(int capacity) {
    run(plain -> plain.ensureCapacity(capacity), weighted -> weighted.ensureCapacity(capacity));
  }

  @Override
  public void trimToSize() {
    run(RandomMapping::trimToSize, WeightedMapping::trimToSize);
  }

  @Override
  public String toString() {
    return map.toString();
  }
}
