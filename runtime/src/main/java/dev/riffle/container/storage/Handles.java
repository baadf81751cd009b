package dev.riffle.container;

import dev.riffle.algorithm.internal.LongFisherYates;
import dev.riffle.internal.Mix;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * Gives each element a handle, and finds its slot by it. Handles are the outputs of a SplitMix64
 * stream, which has no repeats within 2^64 of them, and says nothing of a slot or an age.
 */
class Handles extends SlotIndex {
  private long[] handles = {};
  private long state;

  Handles(Shuffler shuffler) {
    state = shuffler.newIdentity();
  }

  final long at(int slot) {
    return handles[slot];
  }

  /** Returns the slot that has a handle, or -1. */
  final int find(long handle) {
    int hash = spread(handle);
    for (int cell = first(hash); cell >= 0; cell = next(hash, cell)) {
      if (handles[slotAt(cell)] == handle) {
        return slotAt(cell);
      }
    }
    return -1;
  }

  final int slotOf(long handle) {
    int slot = find(handle);
    if (slot < 0) {
      throw new NoSuchElementException("handle " + handle + " is dead, or of another container");
    }
    return slot;
  }

  @Override
  final int hashOf(int slot) {
    return spread(handles[slot]);
  }

  @Override
  final boolean sameKeys(int i, int j) {
    return handles[i] == handles[j];
  }

  /** Only a forged stream can make a new handle collide with a live one. */
  @Override
  final boolean accepts(int spare) {
    do {
      state += Mix.GAMMA;
      handles[spare] = Mix.mix(state);
    } while (handles[spare] == 0 || !isNewKey(spare));
    return true;
  }

  @Override
  void enter(int place) {
    LongFisherYates.swap(handles, size, place);
    super.enter(place);
  }

  @Override
  void remove(int slot) {
    super.remove(slot);
    handles[slot] = handles[size];
  }

  @Override
  void swap(int i, int j) {
    super.swap(i, j);
    LongFisherYates.swap(handles, i, j);
  }

  @Override
  void resize(int capacity) {
    super.resize(capacity);
    handles = Arrays.copyOf(handles, capacity);
  }

  @Override
  void addArraysTo(List<Object> arrays) {
    super.addArraysTo(arrays);
    arrays.add(handles);
  }

  @Override
  final void writeHeader(SerialOutput out) throws IOException {
    out.writeLong(state);
  }

  @Override
  final void readHeader(SerialInput in) throws IOException {
    state = in.readLong();
  }

  @Override
  void writeSlot(int slot, SerialOutput out) throws IOException {
    out.writeLong(handles[slot]);
  }

  @Override
  void readSlot(int spare, SerialInput in) throws IOException {
    handles[spare] = in.readLong();
    super.readSlot(spare, in);
  }
}
