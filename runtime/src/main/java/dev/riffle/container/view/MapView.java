package dev.riffle.container.view;

import java.io.NotSerializableException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view of a JDK map, which shows its entries in random order. The views of the keys and
 * of the values take their order from the entries.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class MapView<K extends @Nullable Object, V extends @Nullable Object>
    extends ReadOnlyMap<K, V> implements Serializable {
  private static final long serialVersionUID = 1;

  // As in a view of a collection, a serializer may leave these null.
  private final transient @Nullable Map<? extends K, ? extends V> backing;
  private final transient @Nullable ViewOrder order;

  public MapView(Map<? extends K, ? extends V> backing, ViewOrder order) {
    this.backing = backing;
    this.order = order;
  }

  private Map<? extends K, ? extends V> backing() {
    return backing != null ? backing : Collections.emptyMap();
  }

  private Supplier<@Nullable Object[]> each(BiFunction<K, V, ?> projection) {
    return () -> StableOrder.of(backing(), projection);
  }

  @Override
  public SetView<Entry<K, V>> entrySet() {
    return new SetView<>(
        backing().entrySet(), each(SimpleImmutableEntry::new), ViewOrder.orAny(order)) {
      private static final long serialVersionUID = 1;

      /**
       * Looks up a copy of the entry, since the backing set might otherwise pass one of its own
       * mutable entries to the argument's {@code equals}.
       */
      @Override
      public boolean contains(@Nullable Object value) {
        return value instanceof Entry<?, ?> entry
            && super.contains(new SimpleImmutableEntry<>(entry));
      }

      @Override
      public boolean containsAll(Collection<?> values) {
        return values.stream().allMatch(this::contains);
      }

      @Override
      Object writeReplace() throws ObjectStreamException {
        Spliterator<?> keys = MapView.this.backing().keySet().spliterator();
        if (keys.hasCharacteristics(Spliterator.SORTED) && keys.getComparator() != null) {
          throw new NotSerializableException(
              "the entries of a map with a comparator; store the map's view");
        }
        return super.writeReplace();
      }
    };
  }

  @Override
  public Set<K> keySet() {
    return new SetView<K>(backing().keySet(), each((key, value) -> key), ViewOrder.orAny(order));
  }

  @Override
  public Collection<V> values() {
    return new CollectionView<V>(
        backing().values(), each((key, value) -> value), ViewOrder.orAny(order));
  }

  @Override
  public int size() {
    return backing().size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return backing().containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return backing().containsValue(value);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return backing().get(key);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // A map that is only read takes any default.
  public @Nullable V getOrDefault(@Nullable Object key, @Nullable V otherwise) {
    return ((Map<K, V>) backing()).getOrDefault(key, otherwise);
  }

  @Override
  public boolean isEmpty() {
    return backing().isEmpty();
  }

  @Override
  public void forEach(BiConsumer<? super K, ? super V> action) {
    Objects.requireNonNull(action, "action");
    entrySet().forEach(entry -> action.accept(entry.getKey(), entry.getValue()));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return other == this || backing().equals(other);
  }

  @Override
  public int hashCode() {
    return backing().hashCode();
  }

  @Override
  public String toString() {
    return entrySet().inspect().stream()
        .map(entry -> shown(entry.getKey()) + "=" + shown(entry.getValue()))
        .collect(Collectors.joining(", ", "{", "}"));
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Object shown(@Nullable Object keyOrValue) {
    return keyOrValue == this || keyOrValue == backing() ? "(this Map)" : keyOrValue;
  }

  private Object writeReplace() throws ObjectStreamException {
    List<Entry<K, V>> entries = entrySet().inspect();
    Spliterator<?> keys = backing().keySet().spliterator();
    Map<K, V> copy;
    if (keys.hasCharacteristics(Spliterator.SORTED)) {
      copy = new TreeMap<>(ViewForm.comparator(keys));
    } else {
      copy = backing() instanceof IdentityHashMap ? new IdentityHashMap<>() : new LinkedHashMap<>();
    }
    for (Entry<K, V> entry : entries) {
      copy.put(entry.getKey(), entry.getValue());
    }
    CollectionView.checkCopy(copy.size(), entries.size());
    return copy instanceof LinkedHashMap
        ? Collections.unmodifiableMap(copy)
        : new ViewForm(copy, false, ViewOrder.orAny(order).storedSeed(entries.size()));
  }
}
