package dev.riffle.container;

import dev.riffle.algorithm.internal.IntFisherYates;
import dev.riffle.algorithm.internal.IntPlacing;
import dev.riffle.algorithm.internal.Places;
import dev.riffle.internal.Mix;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialOutput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.util.Arrays;
import java.util.List;

/**
 * A hash table from keys to slots, with linear probing. It holds no keys: a cell has a slot, and in
 * the bits that this leaves, part of its key's hash. Each slot knows its cell, so moving or
 * removing an element needs neither a hash nor a search.
 *
 * <p>The table is at least twice as long as the capacity. A removal leaves a tombstone, and the
 * table is rebuilt in place when a quarter of it is all that is still free.
 *
 * <p>Once a fifth of the elements have been drawn with no look-up between, the table is left stale,
 * which saves each further draw two cache misses. The next look-up mends it in linear time.
 */
abstract class SlotIndex {
  static final int MAX_SIZE = 1 << 29;

  /** No order depends on hashes, so they can differ between runs, which foils chosen collisions. */
  private static final long SALT = java.util.concurrent.ThreadLocalRandom.current().nextLong();

  private static final int FREE = 0;

  /** The number of cells that a rebuild fetches into the cache at a time. */
  private static final int FETCHED = 256;

  /** The low bits of a cell are its slot plus 1, or all ones for a tombstone. */
  private int[] table = new int[2];

  /** For each slot its cell, under the same bits of the hash, so that a move only has to write. */
  private int[] cells = {};

  private int used;
  private int expectedHash;

  /** The number of removals since the last look-up. */
  private int streak;

  /**
   * Is 0, or the size at which the table went stale. The cells past the size await their burial.
   */
  private volatile int staleEnd;

  int size;

  /** Keeps the JIT from dropping the reads that only fetch. */
  int fetchSum;

  static int spread(long hash) {
    return (int) Mix.mix(hash + SALT);
  }

  /** Returns the spread hash of a slot's key. */
  abstract int hashOf(int slot);

  abstract boolean sameKeys(int i, int j);

  /** Returns the first cell that may hold a key, or -1. */
  final int first(int hash) {
    if (streak != 0) {
      streak = 0;
    }
    freshen();
    return next(hash, hash - 1);
  }

  private void freshen() {
    if (staleEnd != 0) {
      mend();
    }
  }

  /** Threads that only look up may share a container, so several may get here at once. */
  private synchronized void mend() {
    if (staleEnd != 0) {
      for (int slot = size; slot < staleEnd; slot++) {
        bury(cells[slot]);
      }
      relinkTable();
      streak = 0;
      staleEnd = 0;
    }
  }

  /** Returns the next cell that may hold a key, or -1. */
  final int next(int hash, int after) {
    int mask = table.length - 1;
    for (int cell = (after + 1) & mask; table[cell] != FREE; cell = (cell + 1) & mask) {
      if (((table[cell] ^ hash) & ~mask) == 0 && table[cell] != mask) {
        return cell;
      }
    }
    return -1;
  }

  final int slotAt(int cell) {
    return (table[cell] & (table.length - 1)) - 1;
  }

  /** Returns whether the new element in the spare slot may come in, and if so gets ready for it. */
  boolean accepts(int spare) {
    return isNewKey(spare);
  }

  final boolean isNewKey(int spare) {
    int hash = hashOf(spare);
    for (int cell = first(hash); cell >= 0; cell = next(hash, cell)) {
      if (sameKeys(slotAt(cell), spare)) {
        return false;
      }
    }
    expect(hash);
    return true;
  }

  /** Gets ready for a key that is not in the table. After this, {@link #enter} cannot fail. */
  final void expect(int hash) {
    if (used >= table.length - table.length / 4) {
      rebuild(table);
    }
    expectedHash = hash;
  }

  /** Takes in the spare slot, and exchanges it with a place. */
  void enter(int place) {
    int entry = claim(expectedHash);
    if (place != size) {
      point(cells[place], size);
    }
    point(entry, place);
    size++;
  }

  /** Finds a cell for a new key, and returns it as an entry of {@link #cells}. */
  private int claim(int hash) {
    int mask = table.length - 1;
    int cell = hash & mask;
    while (table[cell] != FREE && table[cell] != mask) {
      cell = (cell + 1) & mask;
    }
    used += table[cell] == FREE ? 1 : 0;
    return (hash & ~mask) | cell;
  }

  private void point(int entry, int slot) {
    int mask = table.length - 1;
    table[entry & mask] = (entry & ~mask) | (slot + 1);
    cells[slot] = entry;
  }

  private void bury(int entry) {
    table[entry & (table.length - 1)] = table.length - 1;
  }

  void swap(int i, int j) {
    int held = cells[i];
    point(cells[j], i);
    point(held, j);
  }

  /** Forgets a slot, and moves the last one there. */
  void remove(int slot) {
    if (staleEnd == 0 && ++streak > size / 4 + Slots.RUN) {
      staleEnd = size;
    }
    if (staleEnd != 0) {
      IntFisherYates.swap(cells, slot, --size);
      return;
    }
    int removed = cells[slot];
    point(cells[--size], slot);
    bury(removed);
  }

  void clear() {
    freshen();
    while (size > 0) {
      bury(cells[--size]);
    }
  }

  void resize(int capacity) {
    freshen();
    int length = Math.max(4, Integer.highestOneBit(2 * Math.max(capacity, 1) - 1) * 2);
    cells = Arrays.copyOf(cells, capacity);
    if (length != table.length) {
      rebuild(new int[length]);
    }
  }

  private void rebuild(int[] target) {
    try {
      for (int slot = 0; slot < size; slot++) {
        cells[slot] = hashOf(slot);
      }
    } catch (Throwable e) {
      // An element's hashCode failed. The table is still whole, and says what the cells were.
      for (int cell = 0; cell < table.length; cell++) {
        if (table[cell] != FREE && table[cell] != table.length - 1) {
          cells[slotAt(cell)] = (table[cell] & -table.length) | cell;
        }
      }
      throw e;
    }
    Arrays.fill(target, FREE);
    table = target;
    used = 0;
    for (int from = 0; from < size; from += FETCHED) {
      int to = Math.min(size, from + FETCHED);
      // With no branch between them, these reads miss the cache together and not in turn.
      for (int slot = from; slot < to; slot++) {
        fetchSum += table[cells[slot] & (table.length - 1)];
      }
      for (int slot = from; slot < to; slot++) {
        point(claim(cells[slot]), slot);
      }
    }
  }

  /** Adds the arrays that have an entry for each slot. */
  void addArraysTo(List<Object> arrays) {
    arrays.add(cells);
  }

  /** Catches up after those arrays were rearranged. */
  void relink() {
    relinkTable();
  }

  private void relinkTable() {
    for (int slot = 0; slot < size; slot++) {
      relink(slot);
    }
  }

  private void relink(int slot) {
    point(cells[slot], slot);
  }

  /** Follows {@link Rows#place} for the slots from {@code from} on. Only a set puts that off. */
  final void place(int from, Places places) {
    IntPlacing.place(cells, from, size, places);
    if (from <= size / 2) {
      relinkTable();
      return;
    }
    for (int slot = from; slot < size; slot++) {
      relink(slot);
      relink(places.peek(slot - from, slot + 1));
    }
  }

  void writeHeader(SerialOutput out) throws IOException {}

  void readHeader(SerialInput in) throws IOException {}

  void writeSlot(int slot, SerialOutput out) throws IOException {}

  /** Reads what {@link #writeSlot} wrote, checks it, and gets ready to take in the spare slot. */
  void readSlot(int spare, SerialInput in) throws IOException {
    if (!isNewKey(spare)) {
      throw new InvalidObjectException("element " + spare + " repeats an earlier value or handle");
    }
  }
}
