package dev.riffle.container.storage;

import org.jspecify.annotations.Nullable;

/**
 * Adds many elements to a container, or none. The container opens one of these, appends the
 * elements without handles, and commits. Closing without a commit takes them out again, and leaves
 * no trace in later picks or handles.
 */
public final class BulkAdd implements AutoCloseable {
  private final Parts parts;
  private final int sizeBefore;
  private final int modCountBefore;
  private final Weights.@Nullable Progress progressBefore;
  private boolean committed;

  public BulkAdd(Parts parts) {
    this.parts = parts;
    sizeBefore = parts.counter.size;
    modCountBefore = parts.counter.modCount;
    progressBefore = parts.weights == null ? null : parts.weights.progress();
  }

  /** Gives the appended elements any handles, mixes them in, and returns whether there are any. */
  public boolean commit() {
    int size = parts.counter.size;
    if (parts.weights != null) {
      parts.weights.endBulk(sizeBefore, size);
      parts.weights.checkTotal(size, 0);
    }
    var shuffle = new PlannedShuffle(parts, sizeBefore, size);
    committed = true;
    for (int slot = sizeBefore; parts.handles != null && slot < size; slot++) {
      parts.handles.insert(slot, slot);
    }
    shuffle.run();
    return size > sizeBefore;
  }

  @Override
  public void close() {
    if (committed) {
      return;
    }
    while (parts.counter.size > sizeBefore) {
      parts.removeAllButHandle(parts.counter.size - 1);
    }
    parts.counter.modCount = modCountBefore;
    if (parts.weights != null && progressBefore != null) {
      parts.weights.resume(progressBefore);
    }
  }
}
