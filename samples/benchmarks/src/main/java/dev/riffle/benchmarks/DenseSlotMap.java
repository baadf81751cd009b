package dev.riffle.benchmarks;

import java.util.NoSuchElementException;
import java.util.stream.IntStream;

/** The usual slot map: a handle is an id and its generation, and the order is in plain sight. */
final class DenseSlotMap {
  private final int[] values;
  private final int[] idOfSlot;

  /** For a free id, this holds the next free one. */
  private final int[] slotOfId;

  private final int[] generations;
  private int size;
  private int free;

  DenseSlotMap(int capacity) {
    values = new int[capacity];
    idOfSlot = new int[capacity];
    slotOfId = IntStream.rangeClosed(1, capacity).toArray();
    generations = new int[capacity];
  }

  long insert(int value) {
    int id = free;
    free = slotOfId[id];
    slotOfId[id] = size;
    idOfSlot[size] = id;
    values[size++] = value;
    return (long) generations[id] << 32 | id;
  }

  int get(long handle) {
    return values[slotOf(handle)];
  }

  int erase(long handle) {
    int slot = slotOf(handle);
    int value = values[slot];
    values[slot] = values[--size];
    idOfSlot[slot] = idOfSlot[size];
    slotOfId[idOfSlot[slot]] = slot;
    int id = (int) handle;
    generations[id]++;
    slotOfId[id] = free;
    free = id;
    return value;
  }

  private int slotOf(long handle) {
    int id = (int) handle;
    if (id < 0 || id >= generations.length || generations[id] != (int) (handle >>> 32)) {
      throw new NoSuchElementException("handle " + handle);
    }
    return slotOfId[id];
  }
}
