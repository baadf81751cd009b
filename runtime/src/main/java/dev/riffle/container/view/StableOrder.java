package dev.riffle.container.view;

import static java.util.stream.Collectors.joining;

import dev.riffle.internal.Mix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Copies the collection behind a view, and sorts the copy into an order that is the same in every
 * run, as far as the elements allow. The order of {@code Set.of}, or of enums in a {@code HashSet},
 * differs in each run, so no seed could replay a plain shuffle of it.
 */
final class StableOrder {
  /** In buckets of up to this many, sorting by insertion is the fastest. */
  private static final int SMALL_BUCKET = 32;

  private StableOrder() {}

  static @Nullable Object[] of(Collection<?> values) {
    @Nullable Object[] copy = values.toArray();
    return isUnordered(values) ? sorted(copy, sortKeys(copy, values)) : copy;
  }

  /** Returns what a function makes of each key and value. Some maps reuse one entry for all. */
  static <K extends @Nullable Object, V extends @Nullable Object> @Nullable Object[] of(
      Map<? extends K, ? extends V> map, BiFunction<K, V, ?> projection) {
    List<@Nullable Object> keys = new ArrayList<>(map.size());
    List<@Nullable Object> projected = new ArrayList<>(map.size());
    map.forEach(
        (key, value) -> {
          keys.add(key);
          projected.add(projection.apply(key, value));
        });
    return isUnordered(map.keySet())
        ? sorted(projected.toArray(), sortKeys(keys.toArray(), map.keySet()))
        : projected.toArray();
  }

  /**
   * Returns what the keys are sorted by. The keys of an identity map may change or contain
   * themselves, so only its constant keys are hashed. The class of the spliterator reveals such a
   * map, even behind a wrapper or as a set.
   */
  private static @Nullable Object[] sortKeys(@Nullable Object[] keys, Collection<?> set) {
    if (!set.spliterator().getClass().getName().startsWith(IdentityHashMap.class.getName())) {
      return keys;
    }
    return Arrays.stream(keys)
        .map(key -> isConstant(key) || key instanceof Enum ? key : "")
        .toArray();
  }

  private static boolean isConstant(@Nullable Object value) {
    return value instanceof String || value instanceof Integer || value instanceof Long;
  }

  private static boolean isUnordered(Collection<?> values) {
    return values instanceof Set && !values.spliterator().hasCharacteristics(Spliterator.ORDERED);
  }

  private static @Nullable Object[] sorted(@Nullable Object[] values, @Nullable Object[] keys) {
    long[] ranks = ranks(keys);
    @Nullable Object[] sorted = new Object[ranks.length];
    for (int from = 0, to = 1; from < ranks.length; to++) {
      sorted[to - 1] = values[(int) ranks[to - 1]];
      if (to == ranks.length || ranks[to] >> 32 != ranks[from] >> 32) {
        if (to - from > 1) {
          Object[] tied =
              Arrays.stream(ranks, from, to)
                  .mapToObj(rank -> (int) rank)
                  .sorted(Comparator.comparing(index -> tieBreak(keys[index])))
                  .map(index -> values[index])
                  .toArray();
          System.arraycopy(tied, 0, sorted, from, tied.length);
        }
        from = to;
      }
    }
    return sorted;
  }

  /**
   * Returns a long for each key, with 31 bits of its hash above its index. The longs are sorted, in
   * linear time.
   */
  private static long[] ranks(@Nullable Object[] keys) {
    int[] hashes = new int[keys.length];
    int[] ends = new int[keys.length + 1];
    int largest = 0;
    for (int i = 0; i < keys.length; i++) {
      hashes[i] = (int) ((stableHash(keys[i]) * Mix.GAMMA) >>> 33);
      largest = Math.max(largest, ++ends[bucket(hashes[i], keys.length) + 1]);
    }
    for (int i = 0; i < keys.length; i++) {
      ends[i + 1] += ends[i];
    }
    long[] ranks = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      ranks[ends[bucket(hashes[i], keys.length)]++] = (long) hashes[i] << 32 | i;
    }
    if (largest > SMALL_BUCKET) {
      Arrays.sort(ranks);
    }
    for (int i = 1; i < ranks.length; i++) {
      long rank = ranks[i];
      int at = i;
      for (; at > 0 && ranks[at - 1] > rank; at--) {
        ranks[at] = ranks[at - 1];
      }
      ranks[at] = rank;
    }
    return ranks;
  }

  private static int bucket(int hash, int buckets) {
    return (int) (((long) hash * buckets) >>> 31);
  }

  /**
   * Returns a hash code that is the same in every run. Objects that hash by identity all get 0, and
   * so keep the order that they had.
   */
  private static int stableHash(@Nullable Object value) {
    if (isConstant(value)) {
      return Objects.hashCode(value);
    }
    if (value instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return stableHash(entry.getKey());
    }
    if (value instanceof Optional<?> optional) {
      return stableHash(optional.orElse(null));
    }
    if (value instanceof List<?> || value instanceof Set<?>) {
      return ((Collection<?>) value).stream().mapToInt(StableOrder::stableHash).sum();
    }
    int hash = Objects.hashCode(value);
    return hash == System.identityHashCode(value) ? 0 : hash;
  }

  private static String tieBreak(@Nullable Object value) {
    if (value instanceof Map.Entry<?, ?> entry) {
      return tieBreak(entry.getKey());
    }
    if (value instanceof List<?> list) {
      return list.stream().map(StableOrder::tieBreak).collect(joining(", ", "[", "]"));
    }
    return value instanceof Comparable || value instanceof Record ? value.toString() : "";
  }
}
