package dev.riffle.container.traversal;

import dev.riffle.container.order.LazyShuffle;
import dev.riffle.container.storage.Parts;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A spliterator over the slots of a container. It binds to the container when it is first used, and
 * has the same order however many threads share it.
 */
public final class SlotSpliterator implements Spliterator.OfInt {
  private static final int UNBOUND = -1;

  private final Parts parts;
  private @Nullable LazyShuffle order;
  private int expectedModCount;
  private int end = UNBOUND;
  private int position;

  public SlotSpliterator(Parts parts) {
    this.parts = parts;
  }

  private void bind() {
    if (end == UNBOUND) {
      bind(parts.random.traversal(parts.counter.size));
    }
  }

  private void bind(@Nullable LazyShuffle slots) {
    order = slots;
    expectedModCount = parts.counter.modCount;
    end = parts.counter.size;
  }

  /** Does what {@link dev.riffle.algorithm.internal.Inspectable#inspect} says. */
  double @Nullable [] inspect(boolean withWeights) {
    bind(parts.random.inspection(parts.counter.size, parts.counter.modCount));
    if (!withWeights || parts.weights == null) {
      return null;
    }
    double[] weights = new double[end];
    for (int at = 0; at < end; at++) {
      weights[at] = parts.weights.get(order == null ? at : order.whole()[at]);
    }
    return weights;
  }

  @Override
  public boolean tryAdvance(IntConsumer action) {
    Objects.requireNonNull(action, "action");
    bind();
    parts.counter.checkUnchanged(expectedModCount);
    if (position >= end) {
      return false;
    }
    int slot = order == null ? position : order.at(position);
    position++;
    action.accept(slot);
    return true;
  }

  @Override
  public void forEachRemaining(IntConsumer action) {
    Objects.requireNonNull(action, "action");
    bind();
    int[] whole = order == null ? null : order.whole();
    int from = position;
    position = end;
    for (int at = from; at < end && parts.counter.modCount == expectedModCount; at++) {
      action.accept(whole == null ? at : whole[at]);
    }
    parts.counter.checkUnchanged(expectedModCount);
  }

  @Override
  public @Nullable SlotSpliterator trySplit() {
    bind();
    int middle = (position + end) >>> 1;
    if (middle == position) {
      return null;
    }
    if (order != null) {
      order.whole();
    }
    var front = new SlotSpliterator(parts);
    front.order = order;
    front.expectedModCount = expectedModCount;
    front.position = position;
    front.end = middle;
    position = middle;
    return front;
  }

  @Override
  public long estimateSize() {
    bind();
    return (long) end - position;
  }

  @Override
  public int characteristics() {
    return ORDERED | SIZED | SUBSIZED | NONNULL;
  }
}
