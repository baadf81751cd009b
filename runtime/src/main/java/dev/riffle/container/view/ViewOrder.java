package dev.riffle.container.view;

import dev.riffle.algorithm.internal.IntFisherYates;
import dev.riffle.container.order.ContainerRandom;
import dev.riffle.container.order.LazyShuffle;
import dev.riffle.internal.Mix;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.random.Randomness;
import dev.riffle.random.internal.IndexArray;
import dev.riffle.random.internal.JdkSource;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.Sources;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Chooses the orders of a view, which has no storage that could keep one. */
public final class ViewOrder {
  private final ContainerRandom random;

  /**
   * The Fisher-Yates steps that the caller's generator has given, kept so that traversals agree.
   */
  private final IntArraySequence steps = new IntArraySequence();

  public ViewOrder(Randomness randomness) {
    random = new ContainerRandom(randomness);
  }

  /** Returns the given order, or a fixed one if a serializer has made an empty view without any. */
  static ViewOrder orAny(@Nullable ViewOrder order) {
    return order != null ? order : new ViewOrder(Randomness.seeded(0));
  }

  /**
   * Returns the indices in the order of a traversal, or of an inspection, which affects no other.
   */
  int[] arrange(int size, boolean inspecting) {
    LazyShuffle fresh = inspecting ? random.inspection(size, 0) : random.traversal(size);
    if (fresh != null) {
      return fresh.whole();
    }
    RandomSource supplied = random.supplied();
    return supplied == null ? random.fixedOrder(size, 0).whole() : replaySteps(size, supplied);
  }

  private synchronized int[] replaySteps(int size, RandomSource supplied) {
    int[] order = IndexArray.identity(size);
    for (int i = 0; i < size; i++) {
      if (i == steps.size()) {
        steps.addLast(JdkSource.below(Sources.locked(supplied), i + 1));
      }
      IntFisherYates.swap(order, i, steps.get(i));
    }
    return order;
  }

  /** Returns a seed for a stored copy, which is as unpredictable as the order. */
  long storedSeed(int size) {
    return Arrays.stream(arrange(size, true))
        .asLongStream()
        .reduce(random.storedSeed(), Mix::derive);
  }
}
