package dev.riffle.container;

import static dev.riffle.processor.template.Form.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.api.RandomMapping;
import dev.riffle.container.boxed.BoxedMap;
import dev.riffle.container.boxed.KTypeBoxedKeys;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.Store;
import dev.riffle.internal.Elements;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A map from KType keys to objects, in random order. Keys are hashed as a {@link KTypeRandomSet}
 * hashes its elements.
 *
 * <p>Looking up, putting, removing, picking and drawing take constant expected amortized time. Room
 * doubles when it is full, up to a maximum size of 536,870,912.
 *
 * @param <KType> the type of the keys
 * @param <V> the type of the values
 */
@Template
public final class KTypeRandomMap<KType, V> extends KTypeMapContainer<KType, V>
    implements RandomMapping<KType, V> {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  private final Store<V> values = new Store<V>();

  /** Creates an empty map with a seed of its own. */
  public KTypeRandomMap() {
    this(Randomness.unseeded());
  }

  /** Creates an empty map. */
  public KTypeRandomMap(Randomness randomness) {
    super(randomness);
  }

  /** Creates a map of the entries, with a seed of its own. */
  @JsonCreator
  public KTypeRandomMap(Map<? extends @Boxed KType, ? extends V> entries) {
    this(entries, Randomness.unseeded());
  }

  /** Creates a map of the entries. */
  public KTypeRandomMap(Map<? extends @Boxed KType, ? extends V> entries, Randomness randomness) {
    this(randomness);
    ensureCapacity(entries.size());
    view().putAll(entries);
  }

  @Override
  public @Nullable V get(@AsElement @Nullable Object key) {
    int slot = keys.find(index, key);
    return slot < 0 ? null : values.get(slot);
  }

  @Override
  public @Nullable V put(KType key, V value) {
    Elements.checked(value);
    int hash = hash(key);
    int slot = keys.find(index, key, hash);
    if (slot < 0) {
      insert(key, hash, value, false);
      return null;
    }
    V old = values.get(slot);
    values.set(slot, value);
    return old;
  }

  private void insert(KType key, int hash, V value, boolean atEnd) {
    makeRoom();
    int place = atEnd ? size : chance.place(size);
    keys.insert(size, place, key, index, hash);
    values.insert(size++, place, value);
    modCount++;
  }

  @Override
  public @Nullable V remove(@AsElement @Nullable Object key) {
    int slot = keys.find(index, key);
    if (slot < 0) {
      return null;
    }
    V old = values.get(slot);
    removeAt(slot);
    return old;
  }

  @Override
  public KType pickKey() {
    return keys.get(pickSlot());
  }

  @Override
  public KType pickKey(RandomGenerator generator) {
    return keys.get(pickSlot(Objects.requireNonNull(generator, "generator")));
  }

  @Override
  public Map.Entry<KType, V> pickEntry() {
    return view().pickEntry();
  }

  @Override
  public Map.Entry<KType, V> drawEntry() {
    return view().drawEntry();
  }

  @Override
  public List<Map.Entry<KType, V>> drawEntries(int count) {
    return view().drawEntries(count);
  }

  @Override
  public @Several List<KType> sampleKeys(int count) {
    return keys.several(sampleSlots(count));
  }

  @Override
  @SuppressWarnings({"unchecked", "cast"})
  public KTypeRandomMap<KType, V> copy() {
    return (KTypeRandomMap<KType, V>) duplicate();
  }

  @Only(PRIMITIVES)
  public RandomMapping<@Boxed KType, V> boxed() {
    return view();
  }

  @Override
  BoxedMap<@Boxed KType, V> view() {
    return new BoxedEntries();
  }

  @Override
  void removeAt(int slot) {
    super.removeAt(slot);
    values.remove(slot, size);
  }

  @Override
  void swap(int i, int j) {
    super.swap(i, j);
    values.swap(i, j);
  }

  @Override
  void resize(int newCapacity) {
    super.resize(newCapacity);
    values.resize(newCapacity);
  }

  @Override
  void release() {
    super.release();
    values.release(0, size);
  }

  @Override
  Parts parts() {
    return new Parts(keys, index, values, null, null);
  }

  @Override
  Object origin() {
    return "KTypeRandomMap";
  }

  private final class BoxedEntries extends BoxedMap<@Boxed KType, V> {
    BoxedEntries() {
      super(slots());
    }

    @Override
    protected int find(@Nullable Object key) {
      return KTypeBoxedKeys.find(keys, index, key);
    }

    @Override
    protected @Boxed KType keyAt(int slot) {
      return keys.get(slot);
    }

    @Override
    protected V valueAt(int slot) {
      return values.get(slot);
    }

    @Override
    protected void setValueAt(int slot, V value) {
      values.set(slot, value);
    }

    @Override
    protected void insert(@Boxed KType key, V value, boolean atEnd) {
      KTypeRandomMap.this.insert(key, hash(key), value, atEnd);
    }

    @Override
    public RandomMapping<@Boxed KType, V> copy() {
      return KTypeRandomMap.this.copy().view();
    }
  }
}
