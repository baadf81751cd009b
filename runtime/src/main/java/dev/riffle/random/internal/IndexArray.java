package dev.riffle.random.internal;

import dev.riffle.internal.Mix;

/**
 * An array that starts as 0, 1, 2 and so on, and costs time and memory only for the entries that
 * are changed. It is a hash table until a real array would be about as small.
 */
public final class IndexArray {
  private static final int ALWAYS_DENSE = 128;

  private final int length;

  /** If dense, each entry xor its index, so that zeros are the start. Else index + 1 and entry. */
  private int[] cells;

  private boolean dense;
  private int changed;

  public IndexArray(int length) {
    this.length = length;
    dense = length <= ALWAYS_DENSE;
    cells = new int[dense ? length : 32];
  }

  /** Returns a plain array of 0, 1, 2 and so on. */
  public static int[] identity(int length) {
    int[] entries = new int[length];
    for (int i = 0; i < length; i++) {
      entries[i] = i;
    }
    return entries;
  }

  public int[] toArray() {
    int[] entries = identity(length);
    for (int cell = 0; cell < cells.length; cell += dense ? 1 : 2) {
      if (dense) {
        entries[cell] ^= cells[cell];
      } else if (cells[cell] != 0) {
        entries[cells[cell] - 1] = cells[cell + 1];
      }
    }
    return entries;
  }

  public int get(int index) {
    if (dense) {
      return cells[index] ^ index;
    }
    int cell = find(index);
    return cells[cell] == 0 ? index : cells[cell + 1];
  }

  /** Changes an entry, and returns what it was. */
  public int set(int index, int entry) {
    if (!dense && changed == cells.length / 4) {
      grow();
    }
    if (dense) {
      int old = cells[index] ^ index;
      cells[index] = entry ^ index;
      return old;
    }
    int cell = find(index);
    int old = cells[cell] == 0 ? index : cells[cell + 1];
    changed += cells[cell] == 0 ? 1 : 0;
    cells[cell] = index + 1;
    cells[cell + 1] = entry;
    return old;
  }

  public void swap(int i, int j) {
    set(i, set(j, get(i)));
  }

  private int find(int index) {
    int mask = cells.length - 2;
    int cell = (int) ((index * Mix.GAMMA) >>> 32) & mask;
    while (cells[cell] != 0 && cells[cell] != index + 1) {
      cell = (cell + 2) & mask;
    }
    return cell;
  }

  private void grow() {
    int[] old = cells;
    dense = old.length >= length / 16;
    cells = new int[dense ? length : 4 * old.length];
    for (int cell = 0; cell < old.length; cell += 2) {
      int index = old[cell] - 1;
      if (index >= 0 && dense) {
        cells[index] = old[cell + 1] ^ index;
      } else if (index >= 0) {
        System.arraycopy(old, cell, cells, find(index), 2);
      }
    }
  }
}
