package dev.riffle.container;

import static dev.riffle.processor.template.Form.OBJECT;
import static dev.riffle.processor.template.Form.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.container.boxed.EntryMap;
import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.KeyIndex;
import dev.riffle.internal.Elements;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The KType keys of a map, and what follows from them. As with {@link KTypeContainer}, programs
 * have no use for its name.
 *
 * @param <KType> the type of the keys
 * @param <V> the type of the values
 */
@Template
public abstract class KTypeMapContainer<KType, V> extends Slots {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  final KTypeStore<KType> keys = new KTypeStore<>();

  @SuppressWarnings("serial")
  final KeyIndex index = new KeyIndex();

  KTypeMapContainer(Randomness randomness) {
    super(randomness);
  }

  /** Returns this map with its keys as objects. */
  abstract EntryMap<@Boxed KType, V> view();

  final int hash(KType key) {
    return index.hash(keys.bits(Elements.checked(key)));
  }

  /** Returns whether a key is there. */
  public final boolean containsKey(@AsElement @Nullable Object key) {
    return keys.find(index, key) >= 0;
  }

  /** Returns the keys, in the order of a traversal. */
  @Only(PRIMITIVES)
  public final Stream<KType> keys() {
    IntStream slots = slotStream();
    return slots.mapToObj(keys::get);
  }

  /** Returns whether a key has the value. It takes linear time. */
  @Only(OBJECT)
  public final boolean containsValue(@Nullable Object value) {
    return view().containsValue(value);
  }

  /** Puts all of the entries, or none if one is refused. */
  @Only(OBJECT)
  public final void putAll(Map<? extends KType, ? extends V> entries) {
    view().putAll(entries);
  }

  /** Replaces all of the values, or none if the function fails or a result is refused. */
  @Only(OBJECT)
  public final void replaceAll(BiFunction<? super KType, ? super V, ? extends V> function) {
    view().replaceAll(function);
  }

  /** Returns a live view of the keys. */
  @Only(OBJECT)
  public final Set<KType> keySet() {
    return view().keySet();
  }

  /** Returns a live view of the values. */
  @Only(OBJECT)
  public final Collection<V> values() {
    return view().values();
  }

  /** Returns a live view of the entries. */
  @Only(OBJECT)
  public final Set<Map.Entry<KType, V>> entrySet() {
    return view().entrySet();
  }

  /** Returns whether another map of any class has the same entries. */
  @Only(OBJECT)
  @Override
  public final boolean equals(@Nullable Object other) {
    return view().equals(other);
  }

  /** Returns whether another map with KType keys has the same entries. */
  @Only(PRIMITIVES)
  @PrimitiveName("equals")
  public final boolean primitiveEquals(@Nullable Object other) {
    return other instanceof KTypeMapContainer<?, ?> that && view().equals(that.view());
  }

  /** Returns the hash code that a JDK map of the entries has. */
  @Override
  public final int hashCode() {
    return view().hashCode();
  }

  /** Lists the entries in a random order, with no effect on any later order. */
  @Override
  public final String toString() {
    return view().toString();
  }

  @Only(PRIMITIVES)
  @JsonValue
  final Object toJson() {
    return view();
  }

  @Override
  final int maxSize() {
    return KeyIndex.MAX_SIZE;
  }

  // Each map extends these four to its values.

  @Override
  void removeAt(int slot) {
    size--;
    index.remove(slot, size);
    keys.remove(slot, size);
    modCount++;
  }

  @Override
  void swap(int i, int j) {
    index.swap(i, j);
    keys.swap(i, j);
  }

  @Override
  void resize(int newCapacity) {
    index.resize(keys, size, newCapacity);
    keys.resize(newCapacity);
  }

  @Override
  void release() {
    index.clear(size);
    keys.release(0, size);
  }
}
