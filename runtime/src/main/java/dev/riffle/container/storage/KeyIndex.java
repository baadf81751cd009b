package dev.riffle.container.storage;

import dev.riffle.internal.IntArrayFactory;
import dev.riffle.internal.Mix;
import dev.riffle.random.internal.Bounded;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Finds slots by the hashes of their keys. It holds no keys, so it serves every type.
 *
 * <p>As in a Swiss table, each cell has a one-byte tag, and a probe matches the eight tags of a
 * group at once. A cell knows its slot and a slot its cell, so following a move needs no hashing.
 */
public final class KeyIndex {

  /** At most five cells in eight are in use, and tombstones take at most one more. */
  private static final int SLOTS_PER_GROUP = 5;

  /** This many equal tags along one probe show that someone has chosen colliding keys. */
  private static final int FLOOD = 12;

  // A tag is 0 if its cell is empty, 1 for a tombstone, and else the top bit and seven of the hash.
  private static final long ONES = 0x0101010101010101L;
  private static final long TOPS = 0x8080808080808080L;

  /**
   * Each index salts its hashes. No order depends on the salt, so it need not follow from a seed.
   */
  private final long salt = ThreadLocalRandom.current().nextLong();

  private long[] groups = new long[1];
  private int[] slotOfCell = IntArrayFactory.empty();
  private int[] cellOfSlot = IntArrayFactory.empty();
  private int tombstones;

  /** Returns the hash for the bits of a key. */
  public int hash(long bits) {
    long z = (bits ^ salt) * Mix.GAMMA;
    return (int) (((z ^ (z >>> 32)) * 0xbf58476d1ce4e5b9L) >>> 32);
  }

  /** Returns the group at which a probe starts. */
  int home(int hash) {
    return (int) (((hash & Bounded.LOW) * groups.length) >>> 32);
  }

  int after(int group) {
    return group + 1 == groups.length ? 0 : group + 1;
  }

  long tags(int group) {
    return groups[group];
  }

  /** Returns a bit for each cell with the hash's tag, and seldom for another cell in use. */
  static long matches(long tags, int hash) {
    return zeroBytes(tags ^ (tag(hash) * ONES));
  }

  /** Returns whether a probe ends with this group. */
  static boolean hasEmpty(long tags) {
    return zeroBytes(tags) != 0;
  }

  /** Returns the slot of the first match. */
  int slot(int group, long matches) {
    return slotOfCell[firstCell(group, matches)];
  }

  private static long tag(int hash) {
    return (hash & 0x7f) | 0x80;
  }

  private static long zeroBytes(long bytes) {
    return (bytes - ONES) & ~bytes & TOPS;
  }

  private static int firstCell(int group, long matches) {
    return 8 * group + (Long.numberOfTrailingZeros(matches) >>> 3);
  }

  /** Returns whether the key in the free slot {@code last} is in another slot too. */
  public boolean repeats(UntypedStore keys, int last, int hash) {
    for (int group = home(hash); ; group = after(group)) {
      for (long matches = matches(groups[group], hash); matches != 0; matches &= matches - 1) {
        if (keys.same(slot(group, matches), last)) {
          return true;
        }
      }
      if (hasEmpty(groups[group])) {
        return false;
      }
    }
  }

  /**
   * Enters the new key in the free slot {@code last}, which is about to swap with {@code place}. A
   * rehash may come first. If a key fails to give its hash then, nothing changes.
   */
  public void insert(UntypedStore keys, int last, int place, int hash) {
    boolean usual = tombstones <= groups.length && (~groups[home(hash)] & TOPS) != 0;
    link(last, occupy(usual ? hash : tidy(keys, last, hash)));
    swap(last, place);
  }

  /** Rehashes if probes have grown long, and returns the hash that the new key then has. */
  private int tidy(UntypedStore keys, int last, int hash) {
    if (isFlooded(hash) && keys.hashText(true)) {
      boolean done = false;
      try {
        int secret = hash(keys.bitsAt(last));
        resize(keys, last, cellOfSlot.length);
        done = true;
        return secret;
      } finally {
        keys.hashText(done);
      }
    }
    if (tombstones > groups.length) {
      purge(keys, last);
    }
    return hash;
  }

  private boolean isFlooded(int hash) {
    int count = 0;
    for (int group = home(hash); (~groups[group] & TOPS) == 0; group = after(group)) {
      count += Long.bitCount(matches(groups[group], hash));
    }
    return count >= FLOOD;
  }

  /** Tags the first free cell along a probe, and returns it. */
  private int occupy(int hash) {
    int group = home(hash);
    while ((~groups[group] & TOPS) == 0) {
      group = after(group);
    }
    long tags = groups[group];
    int cell = firstCell(group, ~tags & TOPS);
    // A shift uses only the low six bits of its distance.
    long tombstone = (tags >>> (8 * cell)) & 1;
    groups[group] = tags ^ ((tombstone ^ tag(hash)) << (8 * cell));
    tombstones -= (int) tombstone;
    return cell;
  }

  private void vacate(int cell) {
    long tags = groups[cell >>> 3];
    // Only a group with no empty cell can have sent a probe on to the next.
    long tombstone = (long) Long.numberOfTrailingZeros(zeroBytes(tags)) >>> 6;
    groups[cell >>> 3] = (tags & ~(0xffL << (8 * cell))) | (tombstone << (8 * cell));
    tombstones += (int) tombstone;
  }

  private void link(int slot, int cell) {
    cellOfSlot[slot] = cell;
    slotOfCell[cell] = slot;
  }

  /** Forgets the key in a slot, to which the one from {@code last} moves. */
  public void remove(int slot, int last) {
    vacate(cellOfSlot[slot]);
    link(slot, cellOfSlot[last]);
  }

  public void swap(int i, int j) {
    int held = cellOfSlot[i];
    link(i, cellOfSlot[j]);
    link(j, held);
  }

  /** Forgets all keys, in time that follows their number and not the capacity. */
  public void clear(int size) {
    if (size < groups.length / 8) {
      for (int slot = 0; slot < size; slot++) {
        vacate(cellOfSlot[slot]);
      }
    } else {
      enterAll(0);
    }
  }

  /** Moves to a table for a number of slots. If that fails, nothing changes. */
  public void resize(UntypedStore keys, int size, int capacity) {
    long[] newGroups = new long[Math.max(1, (capacity + SLOTS_PER_GROUP - 1) / SLOTS_PER_GROUP)];
    int[] newSlots = new int[8 * newGroups.length];
    int[] hashes = new int[capacity];
    hashAll(keys, size, hashes);
    groups = newGroups;
    slotOfCell = newSlots;
    cellOfSlot = hashes;
    enterAll(size);
  }

  /** Drops the tombstones, and allocates nothing. */
  private void purge(UntypedStore keys, int size) {
    try {
      hashAll(keys, size, cellOfSlot);
    } catch (Throwable e) {
      for (int group = 0; group < groups.length; group++) {
        for (long used = groups[group] & TOPS; used != 0; used &= used - 1) {
          cellOfSlot[slot(group, used)] = firstCell(group, used);
        }
      }
      throw e;
    }
    enterAll(size);
  }

  private void hashAll(UntypedStore keys, int size, int[] hashes) {
    for (int slot = 0; slot < size; slot++) {
      hashes[slot] = hash(keys.bitsAt(slot));
    }
  }

  /** Fills the table anew. Each slot has its hash in place of its cell. */
  private void enterAll(int size) {
    Arrays.fill(groups, 0);
    tombstones = 0;
    for (int slot = 0; slot < size; slot++) {
      link(slot, occupy(cellOfSlot[slot]));
    }
  }
}
