package dev.riffle.container;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.algorithm.internal.IntFisherYates;
import dev.riffle.container.order.SlotOrder;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses the orders of a view, which has no storage that could keep one. */
final class ViewOrder {
  private final Shuffler shuffler;

  /**
   * The Fisher-Yates steps that the caller's generator has given, kept so that traversals agree.
   */
  private final IntArraySequence steps = new IntArraySequence();

  ViewOrder(Randomness randomness) {
    shuffler = new Shuffler(randomness);
  }

  /**
   * Returns the values in the order of a traversal, or of an inspection, which affects no other.
   */
  <E extends @Nullable Object> List<E> arrange(List<E> values, boolean inspecting) {
    int size = values.size();
    SlotOrder fresh = inspecting ? shuffler.forInspection(size) : shuffler.forTraversal(size);
    SlotOrder order = fresh != null ? fresh : standing(size);
    List<E> arranged = new ArrayList<>(size);
    for (int position = 0; position < size; position++) {
      arranged.add(values.get(order.at(position)));
    }
    return arranged;
  }

  private SlotOrder standing(int size) {
    int[] slots = IntStream.range(0, size).toArray();
    if (shuffler.supplied) {
      replaySteps(slots);
    } else {
      // Nothing advances a view's own engine, so each copy of it gives the same order.
      IntAlgorithms.shuffle(slots, ((SplitMix64) shuffler.engine).copy());
    }
    return position -> slots[position];
  }

  private synchronized void replaySteps(int[] slots) {
    for (int i = 0; i < slots.length; i++) {
      if (i == steps.size()) {
        steps.addLast(shuffler.belowLocked(i + 1));
      }
      IntFisherYates.swap(slots, i, steps.get(i));
    }
  }
}
