package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.api.RandomMapping;
import dev.riffle.container.boxed.KTypeBoxedKeys;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Template;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;

/** A random map, with its KType keys as objects. */
@Template(PRIMITIVES)
final class KTypeBoxedRandomMap<KType, V> extends KTypeBoxedMap<KType, V>
    implements RandomMapping<@Boxed KType, V> {
  private final KTypeRandomMap<KType, V> map;

  KTypeBoxedRandomMap(KTypeRandomMap<KType, V> map) {
    this.map = map;
  }

  @Override
  KTypeRandomMap<KType, V> map() {
    return map;
  }

  @Override
  public @Boxed KType pickKey() {
    return map.pickKey();
  }

  @Override
  public @Boxed KType pickKey(RandomGenerator generator) {
    return map.pickKey(generator);
  }

  @Override
  public @Boxed KType pickKey(Random generator) {
    return map.pickKey(generator);
  }

  @Override
  public List<KType> pickKeys(int count) {
    return KTypeBoxedKeys.box(map.pickKeys(count));
  }

  @Override
  public @Boxed KType drawKey() {
    return map.drawKey();
  }

  @Override
  public Entry<KType, V> pickEntry() {
    return map.pickEntry();
  }

  @Override
  public Entry<KType, V> drawEntry() {
    return map.drawEntry();
  }

  @Override
  public List<Entry<KType, V>> drawEntries(int count) {
    return map.drawEntries(count);
  }

  @Override
  public List<KType> sampleKeys(int count) {
    return KTypeBoxedKeys.box(map.sampleKeys(count));
  }

  @Override
  public RandomMapping<@Boxed KType, V> copy() {
    return map.copy().boxed();
  }

  @Override
  public RandomMapping<@Boxed KType, V> copy(long seed) {
    return map.copy(seed).boxed();
  }

  @Override
  public RandomMapping<@Boxed KType, V> snapshot() {
    return map.snapshot().boxed();
  }
}
