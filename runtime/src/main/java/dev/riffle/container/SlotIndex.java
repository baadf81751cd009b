package dev.riffle.container;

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
 */
abstract class SlotIndex {
  static final int MAX_SIZE = 1 << 29;

  /** No order depends on hashes, so they can differ between runs, which foils chosen collisions. */
  private static final long SALT = java.util.concurrent.ThreadLocalRandom.current().nextLong();

  private static final int FREE = 0;

  /** The low bits of a cell are its slot plus 1, or all ones for a tombstone. */
  private int[] table = new int[2];

  private int[] cells = {};
  private int used;
  private int expectedHash;
  int size;

  static int spread(long hash) {
    return (int) Mix.mix(hash + SALT);
  }

  /** Returns the spread hash of a slot's key. */
  abstract int hashOf(int slot);

  abstract boolean sameKeys(int i, int j);

  /** Returns the first cell that may hold a key, or -1. */
  final int first(int hash) {
    return next(hash, hash - 1);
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

  /** Takes in the spare slot. */
  void enter() {
    link(size++, expectedHash);
  }

  private void link(int slot, int hash) {
    int mask = table.length - 1;
    int cell = hash & mask;
    while (table[cell] != FREE && table[cell] != mask) {
      cell = (cell + 1) & mask;
    }
    used += table[cell] == FREE ? 1 : 0;
    table[cell] = (hash & ~mask) | (slot + 1);
    cells[slot] = cell;
  }

  private void point(int cell, int slot) {
    table[cell] = (table[cell] & -table.length) | (slot + 1);
    cells[slot] = cell;
  }

  void swap(int i, int j) {
    int held = cells[i];
    point(cells[j], i);
    point(held, j);
  }

  /** Forgets the slots from one on. */
  void truncate(int from) {
    for (int slot = from; slot < size; slot++) {
      table[cells[slot]] = table.length - 1;
    }
    size = from;
  }

  void resize(int capacity) {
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
          cells[slotAt(cell)] = cell;
        }
      }
      throw e;
    }
    Arrays.fill(target, FREE);
    table = target;
    used = 0;
    for (int slot = 0; slot < size; slot++) {
      link(slot, cells[slot]);
    }
  }

  /** Adds the arrays that have an entry for each slot. */
  void addArraysTo(List<Object> arrays) {
    arrays.add(cells);
  }

  /** Catches up after those arrays were rearranged. */
  void relink() {
    for (int slot = 0; slot < size; slot++) {
      point(cells[slot], slot);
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
