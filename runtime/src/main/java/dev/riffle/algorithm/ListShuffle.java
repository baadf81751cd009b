package dev.riffle.algorithm;

import dev.riffle.algorithm.internal.IntShuffle;
import dev.riffle.internal.ArrayFactory;
import dev.riffle.internal.Steps;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Shuffles indices and not references, so that each element is stored into its list only once. */
final class ListShuffle {
  private ListShuffle() {}

  static <E> void run(List<E> list, RandomGenerator engine) {
    E[] before = ArrayFactory.of(list);
    int[] order = new int[before.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    IntShuffle.shuffle(order, engine);
    arrange(list, before, order);
  }

  static <E> void byWeight(
      List<E> list, ToDoubleFunction<? super E> weight, RandomGenerator engine) {
    E[] before = ArrayFactory.of(list);
    int[] order = WeightedOrder.of(Arrays.stream(before).mapToDouble(weight).toArray(), engine);
    if (list.size() != before.length) {
      throw new ConcurrentModificationException("the list changed while it was weighed");
    }
    arrange(list, before, order);
  }

  private static <E> void arrange(List<E> list, E[] before, int[] order) {
    int done = 0;
    try {
      ListIterator<E> links = list instanceof RandomAccess ? null : list.listIterator();
      for (; done < order.length; done++) {
        if (links == null) {
          list.set(done, before[order[done]]);
        } else {
          links.next();
          links.set(before[order[done]]);
        }
      }
    } catch (Throwable e) {
      Steps.undo(done, i -> list.set(i, before[i]), e);
      throw e;
    }
  }
}
