package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.api.WeightedMapping;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.Weights;
import dev.riffle.container.traversal.KTypeFilteredPick;
import dev.riffle.internal.Elements;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A map from KType keys to their weights, in random order. It has the keys of a {@link
 * KTypeRandomMap} and the weights of a {@link KTypeWeightedBag}.
 *
 * <p>Looking up takes constant expected time. Putting, removing, picking and drawing take the time
 * that they do in a bag. Room doubles when it is full, up to a maximum size of 536,870,912.
 *
 * <pre>{@code
 * WeightedMapping<String> hosts = new WeightedMap<>();
 * hosts.put("large", 3.0);
 * hosts.put("small", 1.0);
 * String host = hosts.pick(); // the large one, 3 times in 4
 * }</pre>
 *
 * @param <KType> the type of the keys
 */
@Template
public final class KTypeWeightedMap<KType> extends KTypeMapContainer<KType, Double>
    implements WeightedMapping<KType> {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  private final Weights weights = new Weights();

  /** Creates an empty map that is {@linkplain Randomness#unseeded unseeded}. */
  public KTypeWeightedMap() {
    this(Randomness.unseeded());
  }

  /** Creates an empty map. */
  public KTypeWeightedMap(Randomness randomness) {
    super(randomness);
  }

  /** Creates a map of the weights. It is {@linkplain Randomness#unseeded unseeded}. */
  public KTypeWeightedMap(Map<? extends @Boxed KType, Double> entries) {
    this(entries, Randomness.unseeded());
  }

  /**
   * Creates a map of the keys and their weights. A seed replays only if the given map's order does
   * too, and that of {@code Map.of}, or of a {@code HashMap} of enums, differs in each run.
   */
  public KTypeWeightedMap(Map<? extends @Boxed KType, Double> entries, Randomness randomness) {
    this(randomness);
    ensureCapacity(entries.size());
    putAll(entries);
  }

  @Override
  public double weight(KType key) {
    int slot = keys.find(index, key);
    return slot < 0 ? 0 : weights.get(slot);
  }

  @Override
  public double totalWeight() {
    return weights.total();
  }

  @Only(OBJECT)
  @Override
  public @Nullable Double get(@Nullable Object key) {
    return valueOrNull(keys.find(index, key));
  }

  @Only(OBJECT)
  @Override
  public @Nullable Double put(KType key, Double weight) {
    return exchange(key, weight);
  }

  @Only(PRIMITIVES)
  public double put(KType key, double weight) {
    int hash = hash(key);
    int slot = keys.find(index, key, hash);
    if (slot < 0) {
      insertUnboxed(key, hash, weight, false);
      return 0;
    }
    double old = weights.get(slot);
    weights.change(slot, weight);
    return old;
  }

  @Override
  Double valueAt(int slot) {
    return weights.get(slot);
  }

  @Override
  void setValueAt(int slot, Double weight) {
    weights.change(slot, weight);
  }

  @Override
  @Nullable Double interimValue() {
    return weights.isNearOverflow() ? 0.0 : null;
  }

  @Override
  void insert(KType key, int hash, Double weight, boolean atEnd) {
    insertUnboxed(key, hash, weight, atEnd);
  }

  private void insertUnboxed(KType key, int hash, double weight, boolean atEnd) {
    makeRoom();
    if (atEnd) {
      Elements.checkWeight(weight);
      keys.insert(size(), size(), key, index, hash);
      weights.appendInBulk(counter.grow(), weight);
      return;
    }
    weights.check(weight, 0);
    int place = random.place(size());
    keys.insert(size(), place, key, index, hash);
    weights.insert(counter.grow(), place, weight);
  }

  @Only(OBJECT)
  @Override
  public @Nullable Double remove(@Nullable Object key) {
    return removeOrNull(keys.find(index, key));
  }

  @Only(PRIMITIVES)
  @PrimitiveName("remove")
  public boolean removeKey(KType key) {
    int slot = keys.find(index, key);
    if (slot >= 0) {
      removeAt(slot);
    }
    return slot >= 0;
  }

  @Override
  public KType pick() {
    return keys.get(pickSlot());
  }

  @Override
  public KType pick(RandomGenerator generator) {
    return keys.get(pickSlot(generator));
  }

  @Override
  public KType pick(Random generator) {
    return keys.get(pickSlot(generator));
  }

  @Override
  public @Several List<KType> pick(int count) {
    return keys.several(pickSlots(count));
  }

  @Override
  public Optional<KType> pickWhere(Predicate<? super KType> test) {
    return new KTypeFilteredPick<KType>(keys, parts(), test).pick();
  }

  @Override
  public Optional<KType> drawWhere(Predicate<? super KType> test) {
    return new KTypeFilteredPick<KType>(keys, parts(), test).draw();
  }

  @Override
  public KType draw() {
    return KTypeDraws.take(this, keys, pickSlot());
  }

  @Override
  public @Several List<KType> draw(int count) {
    return KTypeDraws.several(this, keys, count);
  }

  @Override
  public @Several List<KType> sample(int count) {
    return keys.several(sampleSlots(count, "sample"));
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeWeightedMap<KType> copy() {
    return (KTypeWeightedMap<KType>) duplicate();
  }

  /**
   * Returns a copy that takes its random numbers and its order mode from another source. If that
   * has the same mode and a copy of this container's generator, the copy makes the same choices as
   * this container will.
   */
  @SuppressWarnings("unchecked")
  public KTypeWeightedMap<KType> copy(Randomness randomness) {
    return (KTypeWeightedMap<KType>) duplicate(randomness);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeWeightedMap<KType> copy(long seed) {
    return (KTypeWeightedMap<KType>) duplicate(seed);
  }

  @Override
  @SuppressWarnings("unchecked")
  public KTypeWeightedMap<KType> snapshot() {
    return (KTypeWeightedMap<KType>) twin();
  }

  /**
   * Jackson calls this method for a map with primitive keys. It fills a map of objects as it does
   * any JDK map.
   */
  @Only(PRIMITIVES)
  @JsonCreator
  static <KType> KTypeWeightedMap<KType> fromJson(Map<KType, Double> entries) {
    return new KTypeWeightedMap<>(entries);
  }

  @Only(PRIMITIVES)
  @Override
  public WeightedMapping<@Boxed KType> boxed() {
    return new KTypeBoxedWeightedMap<>(this);
  }

  @Override
  int pickSlot() {
    return weights.pick(size(), random);
  }

  @Override
  Weights weights() {
    return weights;
  }

  @Override
  void removeAt(int slot) {
    keys.remove(slot, Parts.vacate(slot, counter, index, null, weights));
  }

  @Override
  Parts parts() {
    return super.parts().with(weights);
  }

  @Override
  Kind kind() {
    return new Kind("KTypeWeightedMap", KTypeWeightedMap.class, KTypeWeightedMap::new);
  }

  static SavedClass<?> saved() {
    return ContainerSaver.savedClassOf(KTypeWeightedMap::new);
  }
}
