package dev.riffle.container;

import dev.riffle.api.RandomCollection;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Sizes;
import dev.riffle.random.Randomness;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.Sources;
import dev.riffle.sampling.Reservoir;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/**
 * Collectors that gather a stream into a random container. A container is filled at the end, on the
 * calling thread, so a parallel stream gives the same order as a sequential one. For a primitive
 * stream, pass its {@code toArray()} to a container's {@code of} or {@code addAll}.
 *
 * <p>A seeded collector that makes several results in one pass, as under {@code groupingBy}, gives
 * each a stream of its own. Used again, it replays a sequential pass. It cannot tell a pass that
 * failed, or one on another thread, from a pass that goes on: to replay after that, make a new
 * collector.
 *
 * <pre>{@code
 * Set<String> names = Stream.of("Ann", "Bob").collect(RandomCollectors.toRandomSet());
 * }</pre>
 */
public final class RandomCollectors {
  private RandomCollectors() {}

  /** Returns a collector into a list that is {@linkplain Randomness#unseeded unseeded}. */
  public static <E> Collector<E, ?, RandomList<E>> toRandomList() {
    return toRandomList(Randomness.unseeded());
  }

  /** Returns a collector into a list. */
  public static <E> Collector<E, ?, RandomList<E>> toRandomList(Randomness randomness) {
    return new CollectorStreams(randomness).finishing(Collectors.<E>toList(), RandomList::new);
  }

  /** Returns a collector into a set that is {@linkplain Randomness#unseeded unseeded}. */
  public static <E> Collector<E, ?, RandomSet<E>> toRandomSet() {
    return toRandomSet(Randomness.unseeded());
  }

  /** Returns a collector into a set. */
  public static <E> Collector<E, ?, RandomSet<E>> toRandomSet(Randomness randomness) {
    return new CollectorStreams(randomness)
        .finishing(Collectors.<E, Collection<E>>toCollection(LinkedHashSet::new), RandomSet::new);
  }

  /**
   * Returns a collector into a map that is {@linkplain Randomness#unseeded unseeded}.
   *
   * @throws IllegalStateException when it collects, if a key comes twice
   */
  public static <T, K, V> Collector<T, ?, RandomMap<K, V>> toRandomMap(
      Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    return toRandomMap(key, value, Randomness.unseeded());
  }

  /**
   * Returns a collector into a map.
   *
   * @throws IllegalStateException when it collects, if a key comes twice
   */
  public static <T, K, V> Collector<T, ?, RandomMap<K, V>> toRandomMap(
      Function<? super T, ? extends K> key,
      Function<? super T, ? extends V> value,
      Randomness randomness) {
    return new CollectorStreams(randomness)
        .finishing(
            inOrder(key, value),
            (Map<K, V> map, Randomness source) -> new RandomMap<>(map, source));
  }

  /**
   * Returns a collector into a weighted map that is {@linkplain Randomness#unseeded unseeded}.
   *
   * @throws IllegalStateException when it collects, if a key comes twice
   */
  public static <T, K> Collector<T, ?, WeightedMap<K>> toWeightedMap(
      Function<? super T, ? extends K> key, ToDoubleFunction<? super T> weight) {
    return toWeightedMap(key, weight, Randomness.unseeded());
  }

  /**
   * Returns a collector into a weighted map.
   *
   * @throws IllegalStateException when it collects, if a key comes twice
   */
  public static <T, K> Collector<T, ?, WeightedMap<K>> toWeightedMap(
      Function<? super T, ? extends K> key,
      ToDoubleFunction<? super T> weight,
      Randomness randomness) {
    return new CollectorStreams(randomness)
        .finishing(
            inOrder(key, weight::applyAsDouble),
            (Map<K, Double> map, Randomness source) -> new WeightedMap<>(map, source));
  }

  /**
   * Returns a collector into an ordered map. The JDK's own collector for that cannot name a key
   * that comes twice.
   */
  private static <T, K, V> Collector<T, ?, Map<K, V>> inOrder(
      Function<? super T, ? extends K> key, Function<? super T, ? extends V> value) {
    Objects.requireNonNull(key, "key");
    Objects.requireNonNull(value, "value");
    return Collector.of(
        LinkedHashMap::new,
        (map, element) -> putNew(map, key.apply(element), value.apply(element)),
        (map, later) -> {
          later.forEach((k, v) -> putNew(map, k, v));
          return map;
        });
  }

  private static <K, V> void putNew(Map<K, V> map, K key, V value) {
    if (map.putIfAbsent(Elements.checked(key), Elements.checked(value)) != null) {
      throw new IllegalStateException("the key " + key + " comes twice");
    }
  }

  /**
   * Returns a collector of a uniform sample of up to {@code size} elements, in random order. It is
   * {@linkplain Randomness#unseeded unseeded}. It holds only that many elements for each thread.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static <E> Collector<E, ?, List<E>> sampling(int size) {
    return sampling(size, Randomness.unseeded());
  }

  /**
   * Returns a collector of a uniform sample of up to {@code size} elements, in random order. A seed
   * replays a sequential stream. A parallel one gives a fair sample that depends on its threads.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public static <E> Collector<E, ?, List<E>> sampling(int size, Randomness randomness) {
    Sizes.check(size, Integer.MAX_VALUE);
    RandomSource supplied = Sources.supplied(randomness);
    var streams =
        new CollectorStreams(
            supplied == null ? randomness : Randomness.from(Sources.locked(supplied)));
    return Collector.of(
        () -> new Reservoir<E>(size, streams.sourceOf(streams.start())),
        Reservoir::put,
        (first, second) -> {
          streams.end();
          first.merge(second);
          return first;
        },
        reservoir -> {
          streams.end();
          return reservoir.toList();
        });
  }

  /** Returns a collector into any container, such as a generated one. */
  public static <E, C extends RandomCollection<E>> Collector<E, ?, C> toContainer(
      Supplier<C> factory) {
    Objects.requireNonNull(factory, "factory");
    return Collectors.collectingAndThen(
        Collectors.<E>toList(),
        values -> {
          C container = factory.get();
          container.addAll(values);
          return container;
        });
  }
}
