package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.api.RandomMapping;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.Store;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A map from KType keys to objects, in random order. Keys are hashed as a {@link KTypeRandomSet}
 * hashes its elements.
 *
 * <p>Looking up, putting, removing, picking and drawing take constant expected amortized time. Room
 * doubles when it is full, up to a maximum size of 536,870,912.
 *
 * <pre>{@code
 * RandomMapping<String, Integer> ages = new RandomMap<>();
 * ages.put("Ann", 31);
 * ages.put("Bob", 45);
 * String someone = ages.pickKey();
 * Map.Entry<String, Integer> gone = ages.drawEntry();
 * }</pre>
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

  /** Creates an empty map that is {@linkplain Randomness#unseeded unseeded}. */
  public KTypeRandomMap() {
    this(Randomness.unseeded());
  }

  /** Creates an empty map. */
  public KTypeRandomMap(Randomness randomness) {
    super(randomness);
  }

  /** Creates a map of the entries. It is {@linkplain Randomness#unseeded unseeded}. */
  public KTypeRandomMap(Map<? extends @Boxed KType, ? extends V> entries) {
    this(entries, Randomness.unseeded());
  }

  /**
   * Creates a map of the entries. A seed replays only if the given map's order does too, and that
   * of {@code Map.of}, or of a {@code HashMap} of enums, differs in each run.
   */
  public KTypeRandomMap(Map<? extends @Boxed KType, ? extends V> entries, Randomness randomness) {
    this(randomness);
    ensureCapacity(entries.size());
    putAll(entries);
  }

  @Override
  public @Nullable V get(@AsElement @Nullable Object key) {
    return valueOrNull(keys.find(index, key));
  }

  @Override
  public @Nullable V put(KType key, V value) {
    return exchange(key, value);
  }

  @Override
  V valueAt(int slot) {
    return values.get(slot);
  }

  @Override
  void setValueAt(int slot, V value) {
    values.set(slot, value);
  }

  @Override
  void insert(KType key, int hash, V value, boolean atEnd) {
    makeRoom();
    int place = atEnd ? size() : random.place(size());
    keys.insert(size(), place, key, index, hash);
    values.insert(counter.grow(), place, value);
  }

  @Override
  public @Nullable V remove(@AsElement @Nullable Object key) {
    return removeOrNull(keys.find(index, key));
  }

  @Override
  public KType pickKey() {
    return keys.get(pickSlot());
  }

  @Override
  public KType pickKey(RandomGenerator generator) {
    return keys.get(pickSlot(generator));
  }

  @Override
  public KType pickKey(Random generator) {
    return keys.get(pickSlot(generator));
  }

  @Override
  public @Several List<KType> pickKeys(int count) {
    return keys.several(pickSlots(count));
  }

  @Override
  public KType drawKey() {
    return KTypeDraws.take(this, keys, pickSlot());
  }

  @Override
  public Map.Entry<KType, V> pickEntry() {
    return entryAt(pickSlot());
  }

  @Override
  public Map.Entry<KType, V> drawEntry() {
    int slot = pickSlot();
    Map.Entry<KType, V> entry = entryAt(slot);
    removeAt(slot);
    return entry;
  }

  @Override
  public List<Map.Entry<KType, V>> drawEntries(int count) {
    int[] slots = sampleSlots(count, "draw");
    List<Map.Entry<KType, V>> drawn = new ArrayList<>(count);
    for (int slot : slots) {
      drawn.add(entryAt(slot));
    }
    parts().removeAll(slots);
    return drawn;
  }

  @Override
  public @Several List<KType> sampleKeys(int count) {
    return keys.several(sampleSlots(count, "sample"));
  }

  @Override
  @SuppressWarnings({"unchecked", "cast"})
  public KTypeRandomMap<KType, V> copy() {
    return (KTypeRandomMap<KType, V>) duplicate();
  }

  /**
   * Returns a copy that takes its random numbers and its order mode from another source. If that
   * has the same mode and a copy of this container's generator, the copy makes the same choices as
   * this container will.
   */
  @SuppressWarnings({"unchecked", "cast"})
  public KTypeRandomMap<KType, V> copy(Randomness randomness) {
    return (KTypeRandomMap<KType, V>) duplicate(randomness);
  }

  @Override
  @SuppressWarnings({"unchecked", "cast"})
  public KTypeRandomMap<KType, V> copy(long seed) {
    return (KTypeRandomMap<KType, V>) duplicate(seed);
  }

  @Override
  @SuppressWarnings({"unchecked", "cast"})
  public KTypeRandomMap<KType, V> snapshot() {
    return (KTypeRandomMap<KType, V>) twin();
  }

  /**
   * Jackson calls this method for a map with primitive keys. It fills a map of objects as it does
   * any JDK map.
   */
  @Only(PRIMITIVES)
  @JsonCreator
  static <KType, V> KTypeRandomMap<KType, V> fromJson(Map<KType, V> entries) {
    return new KTypeRandomMap<KType, V>(entries);
  }

  @Only(PRIMITIVES)
  @Override
  public RandomMapping<@Boxed KType, V> boxed() {
    return new KTypeBoxedRandomMap<KType, V>(this);
  }

  @Override
  void removeAt(int slot) {
    int last = Parts.vacate(slot, counter, index, null, null);
    keys.remove(slot, last);
    values.remove(slot, last);
  }

  @Override
  Parts parts() {
    return super.parts().with(values);
  }

  @Override
  Kind kind() {
    return new Kind("KTypeRandomMap", KTypeRandomMap.class, KTypeRandomMap::new);
  }

  static SavedClass<?> saved() {
    return ContainerSaver.savedClassOf(KTypeRandomMap::new);
  }
}
