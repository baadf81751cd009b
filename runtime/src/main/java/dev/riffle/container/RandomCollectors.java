package dev.riffle.container;

import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/**
 * Collectors that gather a stream into a random container. The container is filled at the end, on
 * the calling thread, so a parallel stream gives the same order as a sequential one. For a
 * primitive stream, pass its {@code toArray()} to a container's {@code of} or {@code addAll}.
 */
public final class RandomCollectors {
  private RandomCollectors() {}

  /** Returns a collector into a list with a seed of its own. */
  public static <E> Collector<E, ?, RandomList<E>> toRandomList() {
    return toRandomList(Randomness.unseeded());
  }

  /** Returns a collector into a list. */
  public static <E> Collector<E, ?, RandomList<E>> toRandomList(Randomness randomness) {
    Objects.requireNonNull(randomness, "randomness");
    return toContainer(() -> new RandomList<>(randomness));
  }

  /** Returns a collector into a set with a seed of its own. */
  public static <E> Collector<E, ?, RandomSet<E>> toRandomSet() {
    return toRandomSet(Randomness.unseeded());
  }

  /** Returns a collector into a set. */
  public static <E> Collector<E, ?, RandomSet<E>> toRandomSet(Randomness randomness) {
    Objects.requireNonNull(randomness, "randomness");
    return gather(LinkedHashSet::new, () -> new RandomSet<>(randomness));
  }

  /** Returns a collector into any container, such as a generated one. */
  public static <E, C extends RandomCollection<E>> Collector<E, ?, C> toContainer(
      Supplier<C> factory) {
    return gather(ArrayList::new, Objects.requireNonNull(factory, "factory"));
  }

  private static <E, C extends RandomCollection<E>> Collector<E, ?, C> gather(
      Supplier<Collection<E>> buffer, Supplier<C> factory) {
    return Collectors.collectingAndThen(
        Collectors.toCollection(buffer),
        values -> {
          C container = factory.get();
          container.addAll(values);
          return container;
        });
  }
}
