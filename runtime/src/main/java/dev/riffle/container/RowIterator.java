package dev.riffle.container;

import dev.riffle.container.storage.Extent;
import dev.riffle.container.traversal.Walk;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The base of the iterators over the rows of a generated container. It is public for generated
 * code, and programs have no use for it.
 *
 * <p>It counts through the slots itself, and hands over to a {@link Walk} for a fresh order or from
 * the first removal on. Only {@link #remove} changes that choice, so a loop that removes nothing
 * compiles to a loop over arrays.
 *
 * @param <R> the class of the rows
 * @hidden
 */
public abstract class RowIterator<R> implements Iterator<R> {
  private final Slots container;
  private final Extent extent;
  private final int expectedModCount;
  private final int end;
  private int position;
  private @Nullable Walk walk;

  /** Starts a traversal. */
  protected RowIterator(Slots container) {
    this.container = container;
    extent = container.extent;
    expectedModCount = extent.modCount;
    end = extent.size;
    if (container.chance.onIteration) {
      walk = new Walk(container.parts());
    }
  }

  @Override
  public final boolean hasNext() {
    return walk != null ? walk.hasNext() : position < end || extent.modCount != expectedModCount;
  }

  /** Returns the slot of the next row. */
  protected final int nextSlot() {
    if (walk != null) {
      return walk.nextInt();
    }
    extent.checkUnchanged(expectedModCount);
    if (position >= end) {
      throw new NoSuchElementException("the traversal is at its end");
    }
    return position++;
  }

  @Override
  public final void remove() {
    if (walk == null) {
      extent.checkUnchanged(expectedModCount);
      walk = Walk.afterScanning(container.parts(), position);
    }
    walk.remove();
  }
}
