package dev.riffle.container;

import dev.riffle.container.view.CollectionView;
import dev.riffle.container.view.MapView;
import dev.riffle.container.view.SetView;
import dev.riffle.container.view.ViewOrder;
import dev.riffle.random.Randomness;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Read-only, live views of JDK collections that hide their order.
 *
 * <p>Look-ups go straight to the backing collection, and cost what they do there. A traversal first
 * copies its references, which takes linear time; for a set or map that has no order of its own it
 * sorts them by hash code too, so that a seed gives the same order in every run. It fails fast if
 * the backing collection's does. A serialized view opens as a read-only copy in one random order.
 *
 * <p>In the default shuffle-on-insert mode, all traversals have one order while the backing
 * collection is unchanged, and so do a map's keys, values and entries. In the {@linkplain
 * Randomness#onIteration shuffle-on-iteration} mode, each traversal gets a fresh order. A view that
 * is given no {@link Randomness} derives its seed from the root seed.
 *
 * <pre>{@code
 * Map<String, Integer> scores = new TreeMap<>(Map.of("Ann", 3, "Bob", 5));
 * Map<String, Integer> inAnyOrder = Shuffled.view(scores);
 * }</pre>
 */
public final class Shuffled {
  private Shuffled() {}

  /** Returns a view of a collection. Like the JDK's views, it is equal only to itself. */
  public static <E extends @Nullable Object> Collection<E> view(Collection<? extends E> values) {
    return view(values, Randomness.unseeded());
  }

  /** Returns a view of a collection. Like the JDK's views, it is equal only to itself. */
  public static <E extends @Nullable Object> Collection<E> view(
      Collection<? extends E> values, Randomness randomness) {
    Objects.requireNonNull(values, "values");
    return new CollectionView<E>(values, new ViewOrder(randomness));
  }

  /** Returns a view of a set. */
  public static <E extends @Nullable Object> Set<E> view(Set<? extends E> set) {
    return view(set, Randomness.unseeded());
  }

  /** Returns a view of a set. */
  public static <E extends @Nullable Object> Set<E> view(
      Set<? extends E> set, Randomness randomness) {
    Objects.requireNonNull(set, "set");
    return new SetView<E>(set, new ViewOrder(randomness));
  }

  /** Returns a view of a map. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> view(
      Map<? extends K, ? extends V> map) {
    return view(map, Randomness.unseeded());
  }

  /** Returns a view of a map. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> view(
      Map<? extends K, ? extends V> map, Randomness randomness) {
    return new MapView<K, V>(Objects.requireNonNull(map, "map"), new ViewOrder(randomness));
  }
}
