package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.api.WeightedMapping;
import dev.riffle.container.boxed.KTypeBoxedKeys;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Template;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/** A weighted map, with its KType keys as objects. */
@Template(PRIMITIVES)
@SuppressWarnings("UnnecessaryMethodReference")
final class KTypeBoxedWeightedMap<KType> extends KTypeBoxedMap<KType, Double>
    implements WeightedMapping<@Boxed KType> {
  private final KTypeWeightedMap<KType> map;

  KTypeBoxedWeightedMap(KTypeWeightedMap<KType> map) {
    this.map = map;
  }

  @Override
  KTypeWeightedMap<KType> map() {
    return map;
  }

  @Override
  public @Boxed KType pick() {
    return map.pick();
  }

  @Override
  public @Boxed KType pick(RandomGenerator generator) {
    return map.pick(generator);
  }

  @Override
  public @Boxed KType pick(Random generator) {
    return map.pick(generator);
  }

  @Override
  public List<@Boxed KType> pick(int count) {
    return KTypeBoxedKeys.box(map.pick(count));
  }

  @Override
  public Optional<@Boxed KType> pickWhere(Predicate<? super @Boxed KType> test) {
    return KTypeBoxedKeys.box(map.pickWhere(test::test));
  }

  @Override
  public Optional<@Boxed KType> drawWhere(Predicate<? super @Boxed KType> test) {
    return KTypeBoxedKeys.box(map.drawWhere(test::test));
  }

  @Override
  public @Boxed KType draw() {
    return map.draw();
  }

  @Override
  public List<KType> draw(int count) {
    return KTypeBoxedKeys.box(map.draw(count));
  }

  @Override
  public List<KType> sample(int count) {
    return KTypeBoxedKeys.box(map.sample(count));
  }

  @Override
  public double weight(@Boxed KType key) {
    return getOrDefault(key, 0.0);
  }

  @Override
  public double totalWeight() {
    return map.totalWeight();
  }

  @Override
  public WeightedMapping<@Boxed KType> copy() {
    return map.copy().boxed();
  }

  @Override
  public WeightedMapping<@Boxed KType> copy(long seed) {
    return map.copy(seed).boxed();
  }

  @Override
  public WeightedMapping<@Boxed KType> snapshot() {
    return map.snapshot().boxed();
  }
}
