package dev.riffle.algorithm;

import dev.riffle.algorithm.internal.IntShuffle;
import dev.riffle.internal.ArrayFactory;
import dev.riffle.internal.Lists;
import dev.riffle.random.internal.RandomSource;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Shuffles a JDK list. It shuffles indices and not references, so that each element is stored into
 * its list only once.
 */
final class ListShuffle {
  private ListShuffle() {}

  static <E> void run(List<E> list, RandomSource engine) {
    E[] before = ArrayFactory.of(list);
    int[] order = new int[before.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    IntShuffle.shuffle(order, engine);
    Lists.arrange(list, before, order);
  }

  static <E> void byWeight(
      List<E> list, ToDoubleFunction<? super E> weight, RandomGenerator engine) {
    E[] before = ArrayFactory.of(list);
    int[] order = WeightedOrder.of(Arrays.stream(before).mapToDouble(weight).toArray(), engine);
    if (list.size() != before.length) {
      throw new ConcurrentModificationException("the list changed while it was weighed");
    }
    Lists.arrange(list, before, order);
  }
}
