package dev.riffle.container.storage;

/**
 * Adds many elements to a container, or none. The container opens one of these, appends the
 * elements, and commits. Closing without a commit takes them out again.
 */
public final class BulkAdd implements AutoCloseable {
  private final Parts parts;
  private final int sizeBefore;
  private final int modCountBefore;
  private boolean committed;

  public BulkAdd(Parts parts) {
    this.parts = parts;
    sizeBefore = parts.extent.size;
    modCountBefore = parts.extent.modCount;
  }

  /** Mixes the appended elements in, and returns whether there are any. */
  public boolean commit() {
    int size = parts.extent.size;
    if (parts.weights != null) {
      parts.weights.endBulk(sizeBefore, size);
      parts.weights.checkTotal(size, 0);
    }
    var shuffle = new PlannedShuffle(parts, sizeBefore, size);
    committed = true;
    shuffle.run();
    return size > sizeBefore;
  }

  @Override
  public void close() {
    if (!committed) {
      while (parts.extent.size > sizeBefore) {
        parts.removeAt(parts.extent.size - 1);
      }
      parts.extent.modCount = modCountBefore;
    }
  }
}
