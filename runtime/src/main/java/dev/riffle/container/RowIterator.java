package dev.riffle.container;

import dev.riffle.container.storage.SlotCounter;
import dev.riffle.container.traversal.SlotIterator;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The base of the iterators over the rows of a generated container. It is public for generated
 * code, and programs have no use for it.
 *
 * <p>Only the constructor and {@link #remove} work out an order. So a step calls nothing, and the
 * JIT can turn a loop over rows into a loop over arrays, whatever other loops of the program do.
 *
 * @param <R> the class of the rows
 * @hidden
 */
public abstract class RowIterator<R> implements Iterator<R> {
  private final Slots container;
  private final SlotCounter counter;
  private final int end;
  private int expectedModCount;
  private int position;

  /** While the position equals this value, {@link #remove} has no row to remove. */
  private int afterRemoval;

  /** The slot of each position. It is null while the positions are the slots themselves. */
  private int @Nullable [] slots;

  /** The position of each slot that is yet to be visited, and a past one for any other slot. */
  private int @Nullable [] positions;

  /** Starts a traversal. */
  protected RowIterator(Slots container) {
    this.container = container;
    counter = container.counter;
    expectedModCount = counter.modCount;
    end = counter.size;
    if (container.random.onIteration) {
      slots = new SlotIterator(container.parts()).slotsToCome();
    }
  }

  /**
   * Returns true after any change to the container, so that the next step throws even at the end of
   * a loop.
   */
  @Override
  public final boolean hasNext() {
    return position < end || counter.modCount != expectedModCount;
  }

  /** Returns the slot of the next row. */
  protected final int nextSlot() {
    counter.checkUnchanged(expectedModCount);
    if (position >= end) {
      throw new NoSuchElementException("the traversal is at its end");
    }
    int next = position++;
    return slots == null ? next : slots[next];
  }

  @Override
  public final void remove() {
    if (position == afterRemoval) {
      throw new IllegalStateException("remove needs a call of next before it");
    }
    counter.checkUnchanged(expectedModCount);
    if (slots == null) {
      // The first removal must leave the stored order, or the caller's choice would bias it.
      SlotIterator slotIterator = SlotIterator.afterScanning(container.parts(), position);
      slotIterator.remove();
      slots = slotIterator.slotsToCome();
    } else {
      removeAndFollowTheLast(slots);
    }
    expectedModCount = counter.modCount;
    afterRemoval = position;
  }

  /**
   * Removes the current row. The container moves its last element into that slot, so this method
   * updates where that element will be visited.
   */
  private void removeAndFollowTheLast(int[] slots) {
    if (positions == null) {
      positions = new int[end];
      for (int i = position; i < end; i++) {
        positions[slots[i]] = i;
      }
    }
    int hole = slots[position - 1];
    int positionOfLast = positions[counter.size - 1];
    container.parts().removeAt(hole);
    slots[positionOfLast] = hole;
    positions[hole] = positionOfLast;
  }
}
