package dev.riffle.container.boxed;

import dev.riffle.container.traversal.Walk;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Steps;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's {@link Map} over the slots of a container. It serves the views of a map of objects, and
 * is the boxed view of one of primitives.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public abstract class EntryMap<K, V> extends AbstractMap<K, V> {
  final SlotAccess slots;

  EntryMap(SlotAccess slots) {
    this.slots = slots;
  }

  /** Returns the slot of a key, or -1. */
  protected abstract int find(@Nullable Object key);

  protected abstract K keyAt(int slot);

  protected abstract V valueAt(int slot);

  /** Gives a slot a value that is not null, or refuses it. */
  protected abstract void setValueAt(int slot, V value);

  /** Adds a new key, at a random place or at the end. Neither it nor its value is null. */
  protected abstract void insert(K key, V value, boolean atEnd);

  @Override
  public final int size() {
    return slots.size();
  }

  @Override
  public final void clear() {
    slots.clear();
  }

  public final void reshuffle() {
    slots.reshuffle();
  }

  public final void ensureCapacity(int capacity) {
    slots.ensureCapacity(capacity);
  }

  public final void trimToSize() {
    slots.trimToSize();
  }

  @Override
  public final boolean containsKey(@Nullable Object key) {
    return find(key) >= 0;
  }

  @Override
  public final boolean containsValue(@Nullable Object value) {
    return allSlots().anyMatch(slot -> Elements.same(valueAt(slot), value));
  }

  @Override
  public final @Nullable V get(@Nullable Object key) {
    int slot = find(key);
    return slot < 0 ? null : valueAt(slot);
  }

  @Override
  public final @Nullable V put(K key, V value) {
    int slot = find(Elements.checked(key));
    if (slot < 0) {
      insert(key, Elements.checked(value), false);
      return null;
    }
    return replaceAt(slot, value);
  }

  final V replaceAt(int slot, V value) {
    V old = valueAt(slot);
    setValueAt(slot, Elements.checked(value));
    return old;
  }

  @Override
  public final @Nullable V remove(@Nullable Object key) {
    int slot = find(key);
    if (slot < 0) {
      return null;
    }
    V old = valueAt(slot);
    slots.removeAt(slot);
    return old;
  }

  /** Puts all of the entries or none. */
  @Override
  public final void putAll(Map<? extends K, ? extends V> other) {
    List<Entry<K, V>> entries = new ArrayList<>(other.size());
    other.forEach(
        (key, value) -> entries.add(Map.entry(Elements.checked(key), Elements.checked(value))));
    int before = size();
    allOrNone(
        replace ->
            slots.addInBulk(
                () -> {
                  for (Entry<K, V> entry : entries) {
                    int slot = find(entry.getKey());
                    if (slot < 0) {
                      insert(entry.getKey(), entry.getValue(), true);
                    } else if (slot < before) {
                      replace.accept(entry.getValue(), slot);
                    } else {
                      setValueAt(slot, entry.getValue());
                    }
                  }
                }));
  }

  /** Replaces all of the values or none. */
  @Override
  public final void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
    Objects.requireNonNull(function, "function");
    List<Entry<Integer, V>> results = new ArrayList<>(size());
    for (Walk walk = new Walk(slots).toTheEnd(); walk.hasNext(); ) {
      int slot = walk.nextInt();
      results.add(Map.entry(slot, Elements.checked(function.apply(keyAt(slot), valueAt(slot)))));
    }
    allOrNone(
        replace -> results.forEach(result -> replace.accept(result.getValue(), result.getKey())));
  }

  /** Lets a change replace the values in slots, and puts them back if it fails. */
  private void allOrNone(Consumer<ObjIntConsumer<V>> change) {
    List<Entry<Integer, V>> replaced = new ArrayList<>();
    try {
      change.accept((value, slot) -> replaced.add(Map.entry(slot, replaceAt(slot, value))));
    } catch (Throwable e) {
      Steps.undo(
          replaced.size(),
          i -> setValueAt(replaced.get(i).getKey(), replaced.get(i).getValue()),
          e);
      throw e;
    }
  }

  /** Returns a snapshot of the entry in a slot. */
  final Entry<K, V> entryAt(int slot) {
    return new SimpleImmutableEntry<>(keyAt(slot), valueAt(slot));
  }

  static <T> List<T> read(int[] chosen, IntFunction<T> reader) {
    return Arrays.stream(chosen).mapToObj(reader).collect(Collectors.toCollection(ArrayList::new));
  }

  /** Removes a sample, and returns what was read from it. */
  final <T> List<T> draw(int count, IntFunction<T> reader) {
    int[] chosen = slots.sampleSlots(count);
    List<T> drawn = read(chosen, reader);
    slots.removeSlots(chosen);
    return drawn;
  }

  /** Returns the slots in the order of the storage, since a traversal would change the next one. */
  private IntStream allSlots() {
    return IntStream.range(0, size());
  }

  @Override
  public final Set<K> keySet() {
    return new SlotSet<>(slots, this::keyAt, this::find);
  }

  @Override
  public final Collection<V> values() {
    return new SlotCollection<>(slots, this::valueAt);
  }

  @Override
  public final Set<Entry<K, V>> entrySet() {
    return new SlotSet<>(slots, LiveEntry::new, this::findEntry);
  }

  private int findEntry(@Nullable Object candidate) {
    if (!(candidate instanceof Entry<?, ?> entry)) {
      return -1;
    }
    int slot = find(entry.getKey());
    return slot >= 0 && Elements.same(valueAt(slot), entry.getValue()) ? slot : -1;
  }

  @Override
  @SuppressWarnings("UndefinedEquals")
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof Map<?, ?> that) || that.size() != size()) {
      return false;
    }
    try {
      return allSlots().allMatch(slot -> Elements.same(valueAt(slot), that.get(keyAt(slot))));
    } catch (ClassCastException e) {
      // A sorted map of other keys says so in this way.
      return false;
    }
  }

  @Override
  public final int hashCode() {
    return entrySet().hashCode();
  }

  @Override
  public final String toString() {
    return SlotCollection.text(slots, this::entryAt, "{", "}");
  }

  /** An entry of a traversal. Its key may have moved by the time that it is given a value. */
  private final class LiveEntry extends SimpleEntry<K, V> {
    private static final long serialVersionUID = 1;

    LiveEntry(int slot) {
      super(keyAt(slot), valueAt(slot));
    }

    @Override
    public V setValue(V value) {
      int slot = find(getKey());
      if (slot < 0) {
        throw new IllegalStateException("the key " + getKey() + " has been removed");
      }
      V old = replaceAt(slot, value);
      super.setValue(value);
      return old;
    }

    private Object writeReplace() {
      return new SimpleEntry<>(this);
    }
  }
}
