package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.internal.Elements;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Template;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A map with KType keys, seen as a JDK map. It only converts the keys.
 *
 * @param <V> the type of the values
 */
@Template(PRIMITIVES)
abstract class KTypeBoxedMap<KType, V> extends AbstractMap<KType, V> {
  abstract KTypeMapContainer<KType, V> map();

  @Override
  public final int size() {
    return map().size();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return map().slotOf(key) >= 0;
  }

  @Override
  public final boolean containsValue(@Nullable Object value) {
    return map().containsValue(value);
  }

  @Override
  public final @Nullable V get(@Nullable Object key) {
    return map().valueOrNull(map().slotOf(key));
  }

  @Override
  public final @Nullable V put(@Boxed KType key, V value) {
    return map().exchange(Elements.<@Boxed KType>checked(key), value);
  }

  @Override
  public final @Nullable V remove(@Nullable Object key) {
    return map().removeOrNull(map().slotOf(key));
  }

  @Override
  public final void putAll(Map<? extends KType, ? extends V> entries) {
    map().putAll(entries);
  }

  @Override
  public final void replaceAll(BiFunction<? super KType, ? super V, ? extends V> function) {
    map().replaceAll(function);
  }

  @Override
  public final void clear() {
    map().clear();
  }

  @Override
  public final Set<KType> keySet() {
    return map().keySet();
  }

  @Override
  public final Collection<V> values() {
    return map().values();
  }

  @Override
  public final Set<Entry<KType, V>> entrySet() {
    return map().entrySet();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return map().sameEntries(other);
  }

  @Override
  public final int hashCode() {
    return map().hashCode();
  }

  @Override
  public final String toString() {
    return map().toString();
  }

  public final void reshuffle() {
    map().reshuffle();
  }

  public final void ensureCapacity(int capacity) {
    map().ensureCapacity(capacity);
  }

  public final void trimToSize() {
    map().trimToSize();
  }
}
