package dev.riffle.container.view;

import static dev.riffle.container.view.ReadOnlyCollection.readOnly;

import java.util.AbstractMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The base of a view of a map. It refuses every change, as a {@link ReadOnlyCollection} does. */
abstract class ReadOnlyMap<K extends @Nullable Object, V extends @Nullable Object>
    extends AbstractMap<K, V> {
  @Override
  public final V put(K key, V value) {
    throw readOnly();
  }

  @Override
  public final void putAll(Map<? extends K, ? extends V> entries) {
    throw readOnly();
  }

  @Override
  public final V putIfAbsent(K key, V value) {
    throw readOnly();
  }

  @Override
  public final V remove(@Nullable Object key) {
    throw readOnly();
  }

  @Override
  public final boolean remove(@Nullable Object key, @Nullable Object value) {
    throw readOnly();
  }

  @Override
  public final V replace(K key, V value) {
    throw readOnly();
  }

  @Override
  public final boolean replace(K key, V old, V value) {
    throw readOnly();
  }

  @Override
  public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    throw readOnly();
  }

  @Override
  public final V compute(
      K key, BiFunction<? super K, ? super @Nullable V, ? extends @Nullable V> function) {
    throw readOnly();
  }

  @Override
  public final V computeIfAbsent(K key, Function<? super K, ? extends @Nullable V> function) {
    throw readOnly();
  }

  @Override
  public final V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> function) {
    throw readOnly();
  }

  @Override
  public final V merge(
      K key, V value, BiFunction<? super V, ? super V, ? extends @Nullable V> function) {
    throw readOnly();
  }

  @Override
  public final void clear() {
    throw readOnly();
  }
}
