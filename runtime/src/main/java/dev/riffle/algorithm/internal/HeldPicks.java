package dev.riffle.algorithm.internal;

import dev.riffle.internal.Refusals;
import dev.riffle.random.internal.DistinctSlots;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.TriedSlots;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Chooses from a collection that a program holds. Each public overload of a verb ends here. */
public final class HeldPicks {
  /** A search tries this many random elements before it tests all the others. */
  private static final int TRIES = 8;

  private HeldPicks() {}

  /** Returns a size, or refuses to pick from nothing. */
  public static int nonEmpty(int size) {
    if (size == 0) {
      throw Refusals.nothingToPick("collection", 0);
    }
    return size;
  }

  /** Picks from a collection that has no index, by walking to a random position. */
  public static <E extends @Nullable Object> E pick(
      Collection<? extends E> source, RandomSource engine) {
    if (!(source.spliterator() instanceof Inspectable)) {
      int steps = engine.below(nonEmpty(source.size()));
      for (E value : source) {
        if (steps-- == 0) {
          return value;
        }
      }
    }
    // A loop over a container would change its next order, so this code takes a copy. It also gets
    // here if another thread has shortened the collection.
    List<? extends E> copy = HeldElements.<E>of(source).list;
    return copy.get(engine.below(nonEmpty(copy.size())));
  }

  public static <E extends @Nullable Object> Optional<@NonNull E> pickWhere(
      Collection<? extends E> source, Predicate<? super E> test, RandomSource engine) {
    Objects.requireNonNull(test, "test");
    HeldElements<E> held = HeldElements.of(source);
    int index = indexWhere(held, test, engine);
    if (index < 0) {
      return Optional.empty();
    }
    E chosen = held.list.get(index);
    if (chosen == null) {
      throw new NullPointerException("the element at index " + index + " was chosen, and is null");
    }
    return Optional.of(chosen);
  }

  /**
   * Returns the index of a random element that passes. It tries a few random elements, and then
   * chooses among the untried ones that pass. Both ways are fair.
   */
  private static <E extends @Nullable Object> int indexWhere(
      HeldElements<E> held, Predicate<? super E> test, RandomSource engine) {
    int size = held.list.size();
    double[] weights = held.weights;
    TriedSlots failed = null;
    for (int tries = weights == null ? Math.min(size, TRIES) : 0; tries > 0; tries--) {
      int index = engine.below(size);
      if (failed != null && failed.contains(index)) {
        continue;
      }
      if (test.test(held.list.get(index))) {
        return index;
      }
      if (failed == null) {
        failed = new TriedSlots(size, index);
      } else {
        failed.add(index);
      }
    }
    TriedSlots skipped = failed;
    return WeightedIndices.pick(
        size,
        index -> {
          double weight = weights == null ? 1 : weights[index];
          boolean open = weight > 0 && (skipped == null || !skipped.contains(index));
          return open && test.test(held.list.get(index)) ? weight : 0;
        },
        engine);
  }

  public static <E extends @Nullable Object> List<E> sample(
      Collection<? extends E> source, int count, RandomSource engine) {
    HeldElements<E> held = HeldElements.of(source);
    int size = held.list.size();
    Refusals.checkCount("sample", count, size);
    double[] weights = held.weights;
    return held.at(
        weights == null
            ? DistinctSlots.of(count, size, engine)
            : WeightedIndices.sample(size, index -> weights[index], count, engine));
  }

  /**
   * Picks by weight.
   *
   * @param orNull whether to return null, and not throw, if nothing has a weight above 0
   */
  @SuppressWarnings("NullAway") // The result is null only if E allows that, or the caller does.
  public static <E extends @Nullable Object> E pickByWeight(
      Collection<? extends E> source,
      ToDoubleFunction<? super E> weight,
      RandomSource engine,
      boolean orNull) {
    List<? extends E> list = HeldElements.<E>of(source).list;
    int index = WeightedIndices.pick(list.size(), weightsOf(list, weight), engine);
    if (index < 0 && !orNull) {
      throw Refusals.nothingToPick("collection", list.size());
    }
    return index < 0 ? null : list.get(index);
  }

  /** Picks an index below a size by its weight. */
  public static int pickIndex(int size, IntToDoubleFunction weightAt, RandomSource engine) {
    int index = WeightedIndices.pick(size, weightAt, engine);
    if (index < 0) {
      throw Refusals.nothingToPick("array of weights", size);
    }
    return index;
  }

  public static <E extends @Nullable Object> List<E> sampleByWeight(
      Collection<? extends E> source,
      ToDoubleFunction<? super E> weight,
      int count,
      RandomSource engine) {
    HeldElements<E> held = HeldElements.of(source);
    int size = held.list.size();
    Refusals.checkCount("sample", count, size);
    return held.at(WeightedIndices.sample(size, weightsOf(held.list, weight), count, engine));
  }

  private static <E extends @Nullable Object> IntToDoubleFunction weightsOf(
      List<? extends E> list, ToDoubleFunction<? super E> weight) {
    Objects.requireNonNull(weight, "weight");
    return index -> weight.applyAsDouble(list.get(index));
  }
}
