package dev.riffle.container.boxed;

import dev.riffle.api.WeightedMapping;
import dev.riffle.container.storage.Weights;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A weighted map, with its keys as objects.
 *
 * @param <K> the type of the keys
 */
public abstract class BoxedWeightedMap<K> extends EntryMap<K, Double>
    implements WeightedMapping<K> {
  private final Weights weights;

  protected BoxedWeightedMap(SlotAccess slots, Weights weights) {
    super(slots);
    this.weights = weights;
  }

  @Override
  protected final Double valueAt(int slot) {
    return weights.get(slot);
  }

  @Override
  protected final void setValueAt(int slot, Double weight) {
    weights.change(slot, weight);
  }

  @Override
  public final K pick() {
    return keyAt(slots.pickSlot());
  }

  @Override
  public final K pick(RandomGenerator generator) {
    return keyAt(slots.pickSlot(generator));
  }

  @Override
  public final K draw() {
    int slot = slots.pickSlot();
    K key = keyAt(slot);
    slots.removeAt(slot);
    return key;
  }

  @Override
  public final List<K> draw(int count) {
    return draw(count, this::keyAt);
  }

  @Override
  public final List<K> sample(int count) {
    return read(slots.sampleSlots(count), this::keyAt);
  }

  @Override
  public final double weight(K key) {
    int slot = find(key);
    return slot < 0 ? 0 : weights.get(slot);
  }

  @Override
  public final double totalWeight() {
    return weights.total();
  }
}
