package dev.riffle.container.storage;

import dev.riffle.internal.Mix;
import dev.riffle.random.internal.Bounded;
import java.util.Arrays;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Gives each slot a handle, and finds the slot by it with no hashing.
 *
 * <p>Each element has an id, which is used again in a new generation once the element has gone. A
 * handle is the two under a keyed bijection: its high half is a stamp, which is the generation
 * scrambled for that id, and its low half is the id masked by the stamp and the key.
 */
public final class Handles {

  /**
   * Each generation adds this to a stamp. It is odd, so a stamp takes all 2^32 values before it
   * repeats.
   */
  static final int STEP = 0x9e3779b9;

  private static final int STEP_INVERSE = 0x144cbc89;

  // In place of a slot, a free id has this bit and the next free id.
  static final int FREE = 1 << 31;
  static final int NO_ID = Integer.MAX_VALUE;
  static final int RETIRED = NO_ID - 1;

  long key;

  /**
   * For each id, its stamp and then its slot. A free id has the stamp that it will give out next.
   */
  int[] cells = {};

  int[] idOfSlot = {};
  int ids;
  int firstFree = NO_ID;

  /** The ids that have been through every generation, and are never used again. */
  int retired;

  /** The generation in which a new id starts. It is past those of all ids that were trimmed. */
  int floor;

  @Nullable OldHandles old;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private Handles() {}

  public Handles(long key) {
    this.key = key;
  }

  /** Returns the key's share of a handle's low half. Its top bit is set, so that no handle is 0. */
  private int mask() {
    return (int) key | FREE;
  }

  int stamp(int id, int generation) {
    return (int) (Mix.mix(key + id * Mix.GAMMA) >>> 32) + generation * STEP;
  }

  int stampOf(int id) {
    return cells[2 * id];
  }

  int slotOfId(int id) {
    return cells[2 * id + 1];
  }

  void set(int id, int stamp, int slot) {
    cells[2 * id] = stamp;
    cells[2 * id + 1] = slot;
  }

  int generationOf(int id) {
    return (stampOf(id) - stamp(id, 0)) * STEP_INVERSE;
  }

  private long handleOf(int id) {
    return (long) stampOf(id) << 32 | ((id ^ stampOf(id) ^ mask()) & Bounded.LOW);
  }

  int idOf(long handle) {
    return (int) (handle ^ (handle >>> 32)) ^ mask();
  }

  /** Returns the handle of the element in a slot. */
  public long at(int slot) {
    int id = idOfSlot[slot];
    if (old != null && id < old.size() && generationOf(id) == 0) {
      return old.handleOf(id);
    }
    return handleOf(id);
  }

  /** Returns the slot that has a handle, or a negative number. */
  public int find(long handle) {
    int id = idOf(handle);
    boolean known = id >= 0 && id < ids && stampOf(id) == (int) (handle >>> 32);
    return known ? slotOfId(id) : findOld(handle);
  }

  private int findOld(long handle) {
    int id = old == null ? -1 : old.idOf(handle);
    return id >= 0 && generationOf(id) == 0 ? slotOfId(id) : -1;
  }

  /** Returns the slot that has a handle, or refuses the handle. */
  public int slotOf(long handle) {
    int slot = find(handle);
    if (slot < 0) {
      throw new NoSuchElementException("handle " + handle + " is dead, or of another container");
    }
    return slot;
  }

  /** Returns a new handle for a place, whose element moves to the free slot {@code last}. */
  public long insert(int last, int place) {
    int id = firstFree;
    if (id == NO_ID) {
      id = ids++;
      set(id, stamp(id, floor), place);
    } else {
      firstFree = slotOfId(id) & ~FREE;
    }
    if (place != last) {
      link(last, idOfSlot[place]);
    }
    link(place, id);
    return handleOf(id);
  }

  void link(int slot, int id) {
    idOfSlot[slot] = id;
    cells[2 * id + 1] = slot;
  }

  /** Ends the handle of a slot, to which the element from {@code last} moves. */
  public void remove(int slot, int last) {
    end(idOfSlot[slot], slot, last);
  }

  /**
   * Ends a known handle. Reading the id from the handle, and not from its slot, spares a cache
   * miss.
   */
  public void remove(long handle, int slot, int last) {
    end(old == null ? idOf(handle) : idOfSlot[slot], slot, last);
  }

  private void end(int id, int slot, int last) {
    int stamp = stampOf(id) + STEP;
    boolean spent = stamp == stamp(id, 0);
    if (spent) {
      cells = Arrays.copyOf(cells, cells.length + 2);
      retired++;
    }
    link(slot, idOfSlot[last]);
    set(id, stamp, FREE | (spent ? RETIRED : firstFree));
    firstFree = spent ? firstFree : id;
  }

  public void swap(int i, int j) {
    int held = idOfSlot[i];
    link(i, idOfSlot[j]);
    link(j, held);
  }

  /** Ends all handles. */
  public void clear(int size) {
    for (int slot = size - 1; slot >= 0; slot--) {
      remove(slot, slot);
    }
    old = null;
  }

  /**
   * Changes the number of slots. Unless they grow, the ids above the last one in use are dropped.
   */
  public void resize(int capacity) {
    if (capacity <= idOfSlot.length) {
      dropFreeIds();
    }
    cells = Arrays.copyOf(cells, 2 * Math.max(ids, capacity + retired));
    idOfSlot = Arrays.copyOf(idOfSlot, capacity);
  }

  private void dropFreeIds() {
    // An id in the second half of its generations stays, or it would leave new ones too few.
    int kept = old == null ? 0 : old.size();
    while (ids > kept && isFree(ids - 1) && generationOf(ids - 1) >= 0) {
      floor = Math.max(floor, generationOf(--ids));
    }
    chainFreeIds();
  }

  boolean isFree(int id) {
    return slotOfId(id) < 0 && slotOfId(id) != (FREE | RETIRED);
  }

  void chainFreeIds() {
    firstFree = NO_ID;
    for (int id = ids - 1; id >= 0; id--) {
      if (isFree(id)) {
        set(id, stampOf(id), FREE | firstFree);
        firstFree = id;
      }
    }
  }

  void copyFrom(Handles other, int size) {
    key = other.key;
    cells = Arrays.copyOf(other.cells, 2 * other.ids);
    idOfSlot = Arrays.copyOf(other.idOfSlot, size);
    ids = other.ids;
    firstFree = other.firstFree;
    retired = other.retired;
    floor = other.floor;
    old = other.old;
  }
}
