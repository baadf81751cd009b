package dev.riffle.algorithm.internal;

import dev.riffle.api.WeightedCollection;
import dev.riffle.internal.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a program's collection, each of which can be reached in constant time. Making
 * this takes at most one pass, and changes nothing in the collection.
 *
 * @param <E> the type of the elements
 */
public final class HeldElements<E extends @Nullable Object> {
  final List<? extends E> list;

  /** The weight of each element, if the collection is a weighted bag. */
  final double @Nullable [] weights;

  private HeldElements(List<? extends E> list, double @Nullable [] weights) {
    this.list = list;
    this.weights = weights;
  }

  /** Returns whether a collection is a list that reaches any index in constant time. */
  public static boolean isIndexed(Object source) {
    // The test for a class is much faster than those for two interfaces.
    return source instanceof ArrayList || (source instanceof List<?> list && Lists.isIndexed(list));
  }

  @SuppressWarnings("unchecked")
  static <E extends @Nullable Object> HeldElements<E> of(Collection<? extends E> source) {
    if (isIndexed(source)) {
      return new HeldElements<>((List<? extends E>) source, null);
    }
    Spliterator<? extends E> elements = source.spliterator();
    List<E> copy = new ArrayList<>();
    if (elements instanceof Inspectable container) {
      double[] weights = container.inspect(source instanceof WeightedCollection);
      elements.forEachRemaining(copy::add);
      return new HeldElements<>(copy, weights);
    }
    if (source instanceof WeightedCollection<?> bag) {
      long[] handles = bag.handles().toArray();
      Arrays.stream(handles).forEach(handle -> copy.add((E) bag.get(handle)));
      return new HeldElements<>(copy, Arrays.stream(handles).mapToDouble(bag::weight).toArray());
    }
    return new HeldElements<>((List<E>) Arrays.asList(source.toArray()), null);
  }

  /** Returns the elements at some indices, in a new list. */
  List<E> at(int[] indices) {
    List<E> chosen = new ArrayList<>(indices.length);
    for (int index : indices) {
      chosen.add(list.get(index));
    }
    return chosen;
  }
}
