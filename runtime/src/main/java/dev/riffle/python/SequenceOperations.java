package dev.riffle.python;

import dev.riffle.internal.Lists;
import dev.riffle.random.internal.IndexArray;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Shuffles and selects from lists and arrays, in the ways that Python and NumPy share. */
final class SequenceOperations {
  private SequenceOperations() {}

  static void swap(int[] values, int i, int j) {
    int value = values[i];
    values[i] = values[j];
    values[j] = value;
  }

  /** Swaps each element from the last down to {@code lowest} with one that is not after it. */
  static void shuffleDownTo(int lowest, int[] values, IntUnaryOperator below) {
    for (int i = values.length - 1; i >= lowest; i--) {
      swap(values, i, below.applyAsInt(i + 1));
    }
  }

  @SuppressWarnings("unchecked") // The array holds the list's own elements, and stays here.
  static <E extends @Nullable Object> void shuffle(List<E> list, Consumer<int[]> shuffle) {
    E[] before = (E[]) list.toArray();
    if (before.length > 1) {
      // A list that cannot be changed says so before anything is drawn.
      list.set(0, before[0]);
      int[] order = IndexArray.identity(before.length);
      shuffle.accept(order);
      Lists.arrange(list, before, order);
    }
  }

  /** Returns a new list of {@code count} elements, by their indices. */
  static <E extends @Nullable Object> List<E> select(
      List<? extends E> population, int count, IntUnaryOperator index) {
    List<? extends E> source =
        population instanceof RandomAccess ? population : new ArrayList<E>(population);
    List<E> selected = new ArrayList<>(Math.max(0, count));
    for (int i = 0; i < count; i++) {
      selected.add(source.get(index.applyAsInt(i)));
    }
    return selected;
  }

  static double[] runningSums(double[] weights) {
    double[] sums = weights.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    return sums;
  }

  /**
   * Returns the first index whose sum is above x, or else the last. Python lets weights be
   * negative, so no other search would give its results.
   */
  static int bisect(double[] sums, double x) {
    int low = 0;
    int high = sums.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (x < sums[middle]) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
