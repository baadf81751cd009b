package dev.riffle.container.boxed;

import dev.riffle.api.RandomMapping;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * A random map, with its keys as objects.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public abstract class BoxedMap<K, V> extends EntryMap<K, V> implements RandomMapping<K, V> {
  protected BoxedMap(SlotAccess slots) {
    super(slots);
  }

  @Override
  public final K pickKey() {
    return keyAt(slots.pickSlot());
  }

  @Override
  public final K pickKey(RandomGenerator generator) {
    return keyAt(slots.pickSlot(generator));
  }

  @Override
  public final Entry<K, V> pickEntry() {
    return entryAt(slots.pickSlot());
  }

  @Override
  public final Entry<K, V> drawEntry() {
    int slot = slots.pickSlot();
    Entry<K, V> entry = entryAt(slot);
    slots.removeAt(slot);
    return entry;
  }

  @Override
  public final List<Entry<K, V>> drawEntries(int count) {
    return draw(count, this::entryAt);
  }

  @Override
  public final List<K> sampleKeys(int count) {
    return read(slots.sampleSlots(count), this::keyAt);
  }
}
