package dev.riffle.container.storage;

import static dev.riffle.container.storage.Handles.FREE;
import static dev.riffle.container.storage.Handles.NO_ID;
import static dev.riffle.container.storage.Handles.RETIRED;
import static dev.riffle.container.storage.Handles.STEP;

import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.random.internal.Bounded;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Saves and restores the handles of a container. The live ones are saved with their elements. The
 * state has the table of ids, which keeps dead handles dead.
 */
public final class SavedHandles {
  private static final long RETIRED_BIT = 1L << 32;

  private final Handles handles;

  SavedHandles(Handles handles) {
    this.handles = handles;
  }

  /** Returns the number that stands for an id in the table. */
  public static long numberOf(int generation, boolean retired) {
    return (generation & Bounded.LOW) | (retired ? RETIRED_BIT : 0);
  }

  void saveTable(State state) {
    state.add(handles.key).add(handles.floor).add(handles.ids);
    for (int id = 0; id < handles.ids; id++) {
      state.add(numberOf(handles.generationOf(id), handles.slotOfId(id) == (FREE | RETIRED)));
    }
    state.add(handles.old == null ? 0 : handles.old.size());
    for (int id = 0; handles.old != null && id < handles.old.size(); id++) {
      state.add(handles.old.handleOf(id));
    }
  }

  /** Adds the list of the free ids, in the order in which they will be used. */
  void saveFreeIds(State state, int size) {
    state.add(handles.ids - handles.retired - size);
    for (int id = handles.firstFree; id != NO_ID; id = handles.slotOfId(id) & ~FREE) {
      state.add(id);
    }
  }

  /** Takes the table, with every id free that is not retired. */
  void restoreTable(StateReader in) {
    handles.key = in.nextLong();
    handles.floor = Sizes.checkCount(in.nextInt());
    handles.ids = Sizes.check(in.nextLength(), Sizes.MAX / 2);
    handles.cells = new int[2 * handles.ids];
    for (int id = 0; id < handles.ids; id++) {
      long number = in.nextLong();
      free(id, handles.stamp(id, (int) number), number >= RETIRED_BIT);
    }
    for (int left = Sizes.check(in.nextInt(), handles.ids); left > 0; left--) {
      oldHandles().add(in.nextLong());
    }
  }

  /** Makes a table for handles that came without one, and so may be any numbers. */
  void inventTable(long[] written) {
    for (long handle : written) {
      if (handle != 0 && oldHandles().idOf(handle) < 0) {
        oldHandles().add(handle);
        int id = handles.ids++;
        free(id, handles.stamp(id, 0), false);
      }
    }
  }

  private OldHandles oldHandles() {
    if (handles.old == null) {
      handles.old = new OldHandles();
    }
    return handles.old;
  }

  private void free(int id, int stamp, boolean retired) {
    handles.retired += retired ? 1 : 0;
    handles.set(id, stamp, FREE | (retired ? RETIRED : NO_ID));
  }

  /**
   * Gives each slot the handle that its entry has. An entry that has none, or was copied from an
   * earlier one, gets a new handle.
   */
  void assign(long[] written, long[] freeIds) {
    var lacking = new BitSet();
    for (int slot = 0; slot < written.length; slot++) {
      if (written[slot] == 0 || handles.find(written[slot]) >= 0) {
        lacking.set(slot);
      } else {
        revive(slot, written[slot]);
      }
    }
    chainFreeIds(freeIds);
    int mostIds = Math.max(handles.ids, handles.idOfSlot.length + handles.retired);
    handles.cells = Arrays.copyOf(handles.cells, 2 * mostIds);
    for (int slot = lacking.nextSetBit(0); slot >= 0; slot = lacking.nextSetBit(slot + 1)) {
      handles.insert(slot, slot);
    }
  }

  private void revive(int slot, long handle) {
    int oldId = handles.old == null ? -1 : handles.old.idOf(handle);
    int id = oldId >= 0 ? oldId : handles.idOf(handle);
    if (id >= 0 && id < handles.ids && handles.isFree(id)) {
      handles.link(slot, id);
      if (handles.at(slot) == handle) {
        return;
      }
    }
    throw new IllegalArgumentException(
        "entry " + slot + " has the handle " + handle + ", which is dead or was never given out");
  }

  /** Chains the listed ids in their order, and after them those of the entries that have gone. */
  private void chainFreeIds(long[] listed) {
    var wasFree = new BitSet();
    for (long id : listed) {
      if (id < 0 || id >= handles.ids || wasFree.get((int) id)) {
        throw new IllegalArgumentException("the free id " + id + " repeats, or does not exist");
      }
      wasFree.set((int) id);
    }
    for (int id = handles.ids - 1; id >= 0; id--) {
      if (handles.isFree(id) && !wasFree.get(id)) {
        // The id may have been live, so it goes on to a new generation.
        int stamp = handles.stampOf(id) + STEP;
        free(id, stamp, stamp == handles.stamp(id, 0));
        pushIfFree(id);
      }
    }
    for (int i = listed.length - 1; i >= 0; i--) {
      pushIfFree((int) listed[i]);
    }
  }

  private void pushIfFree(int id) {
    if (handles.isFree(id)) {
      handles.set(id, handles.stampOf(id), FREE | handles.firstFree);
      handles.firstFree = id;
    }
  }
}
