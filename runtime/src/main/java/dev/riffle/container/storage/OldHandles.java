package dev.riffle.container.storage;

import dev.riffle.internal.Sizes;

/**
 * The handles that came from format version 1, where they could be any numbers. The nth stands for
 * the first generation of id n.
 */
final class OldHandles {
  private final LongStore handles = new LongStore();
  private final KeyIndex index = new KeyIndex();
  private int size;
  private int capacity;

  int size() {
    return size;
  }

  long handleOf(int id) {
    return handles.get(id);
  }

  /** Returns the id that a handle stands for, or -1. */
  int idOf(long handle) {
    return handles.find(index, handle);
  }

  void add(long handle) {
    if (handle == 0 || idOf(handle) >= 0) {
      throw new IllegalArgumentException("handle " + handle + " repeats, or is 0");
    }
    if (size == capacity) {
      capacity = Sizes.grow(capacity, size + 1, Sizes.MAX_WITH_PARTS);
      index.resize(handles, size, capacity);
      handles.resize(capacity);
    }
    handles.insert(size, size, handle, index, index.hash(handle));
    size++;
  }
}
