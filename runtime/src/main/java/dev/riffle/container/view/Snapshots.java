package dev.riffle.container.view;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Copies a view's contents in an order that is the same in every run, as far as there is one. That
 * of {@code Set.of}, or of enums in a {@code HashSet}, is not, and no seed could replay a view of
 * it.
 */
public final class Snapshots {
  private Snapshots() {}

  public static <E extends @Nullable Object> List<E> of(Collection<? extends E> values) {
    List<E> copy = new ArrayList<>(values);
    return isUnordered(values) ? sorted(copy, value -> value) : copy;
  }

  /** The entries are copies, since some maps reuse one object for all. */
  public static <K extends @Nullable Object, V extends @Nullable Object> List<Map.Entry<K, V>> of(
      Map<? extends K, ? extends V> map) {
    List<Map.Entry<K, V>> copy = new ArrayList<>(map.size());
    map.forEach((key, value) -> copy.add(new AbstractMap.SimpleImmutableEntry<K, V>(key, value)));
    return isUnordered(map.keySet()) ? sorted(copy, Map.Entry::getKey) : copy;
  }

  private static boolean isUnordered(Collection<?> values) {
    return values instanceof Set && !values.spliterator().hasCharacteristics(Spliterator.ORDERED);
  }

  private static <E extends @Nullable Object> List<E> sorted(
      List<E> values, Function<E, @Nullable Object> key) {
    long[] ranks = new long[values.size()];
    Arrays.setAll(ranks, i -> (long) stableHash(key.apply(values.get(i))) << 32 | i);
    Arrays.sort(ranks);
    List<E> sorted = new ArrayList<>(ranks.length);
    for (int from = 0, to = 1; from < ranks.length; to++) {
      sorted.add(values.get((int) ranks[to - 1]));
      if (to == ranks.length || ranks[to] >> 32 != ranks[from] >> 32) {
        if (to - from > 1) {
          sorted.subList(from, to).sort(Comparator.comparing(value -> tieBreak(key.apply(value))));
        }
        from = to;
      }
    }
    return sorted;
  }

  /** Objects that have only an identity all get 0, and stay in the order that they had. */
  private static int stableHash(@Nullable Object value) {
    int hash = Objects.hashCode(value);
    return value instanceof Enum<?> constant
        ? constant.name().hashCode()
        : hash == System.identityHashCode(value) ? 0 : hash;
  }

  private static String tieBreak(@Nullable Object value) {
    return value instanceof Comparable || value instanceof Record ? value.toString() : "";
  }
}
