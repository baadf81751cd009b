package dev.riffle.container.storage;

import static dev.riffle.container.storage.Handles.FREE;
import static dev.riffle.container.storage.Handles.NO_ID;
import static dev.riffle.container.storage.Handles.RETIRED;
import static dev.riffle.container.storage.Handles.STEP;

import dev.riffle.internal.Mix;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialOutput;
import dev.riffle.internal.Sizes;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;

/** Writes and reads the handles of a container. */
public record StoredHandles(Handles handles) {
  /** Writes all that keeps dead handles dead. The live ones are written with their elements. */
  public void write(SerialOutput out) throws IOException {
    out.writeLong(handles.key);
    out.writeInt(handles.floor);
    out.writeInt(handles.ids);
    for (int id = 0; id < handles.ids; id++) {
      out.writeInt(handles.generationOf(id));
      out.writeInt(handles.slotOfId(id) == (FREE | RETIRED) ? 1 : 0);
    }
    out.writeInt(handles.old == null ? 0 : handles.old.size());
    for (int id = 0; handles.old != null && id < handles.old.size(); id++) {
      out.writeLong(handles.old.handleOf(id));
    }
  }

  /** Reads what {@link #write} wrote. {@link #revive} then gives each slot its handle. */
  public void read(SerialInput in) throws IOException {
    handles.key = in.readLong();
    handles.floor = Sizes.checkCount(in.readInt());
    for (int count = Sizes.check(in.readInt(), Sizes.MAX / 2); handles.ids < count; handles.ids++) {
      if (2 * handles.ids == handles.cells.length) {
        handles.cells =
            Arrays.copyOf(handles.cells, 2 * Sizes.grow(handles.ids, handles.ids + 1, count));
      }
      int stamp = handles.stamp(handles.ids, in.readInt());
      boolean spent = in.readInt() != 0;
      handles.retired += spent ? 1 : 0;
      handles.set(handles.ids, stamp, FREE | (spent ? RETIRED : NO_ID));
    }
    for (int count = Sizes.check(in.readInt(), handles.ids); count > 0; count--) {
      addOld(in.readLong());
    }
  }

  /** Takes the key for new handles from what format version 1 stored. */
  public void rekey(long state) {
    handles.key = Mix.derive(state, 0);
  }

  private void addOld(long handle) {
    if (handles.old == null) {
      handles.old = new OldHandles();
    }
    handles.old.add(handle);
  }

  /** Gives the next slot a handle that was stored in format version 1. */
  public void inherit(int slot, long handle) {
    addOld(handle);
    handles.insert(slot, slot);
  }

  /** Gives the next slot a handle whose id has been {@link #read}. */
  public void revive(int slot, long handle) {
    int oldId = handles.old == null ? -1 : handles.old.idOf(handle);
    int id = oldId >= 0 ? oldId : handles.idOf(handle);
    if (id >= 0 && id < handles.ids && handles.isFree(id)) {
      handles.link(slot, id);
      if (handles.at(slot) == handle) {
        return;
      }
    }
    throw new IllegalArgumentException("handle " + handle + " repeats, or was never given out");
  }

  /** Frees the ids that were read and not revived. */
  public void endReading() {
    handles.chainFreeIds();
  }

  /** Frees them in a new generation, since any of them may have been live when it was stored. */
  public void endReadingEdited() {
    for (int id = 0; id < handles.ids; id++) {
      if (handles.isFree(id)) {
        int stamp = handles.stampOf(id) + STEP;
        boolean spent = stamp == handles.stamp(id, 0);
        handles.retired += spent ? 1 : 0;
        handles.set(id, stamp, FREE | (spent ? RETIRED : NO_ID));
      }
    }
    handles.cells =
        Arrays.copyOf(
            handles.cells, 2 * Math.max(handles.ids, handles.idOfSlot.length + handles.retired));
    handles.chainFreeIds();
  }

  /** Writes the free ids, in the order in which they will be used. */
  public void writeFreeIds(SerialOutput out) throws IOException {
    for (int id = handles.firstFree; id != NO_ID; id = handles.slotOfId(id) & ~FREE) {
      out.writeInt(id);
    }
  }

  /** Ends reading with that order. */
  public void readFreeIds(SerialInput in, int size) throws IOException {
    var chained = new BitSet();
    for (int left = handles.ids - handles.retired - size, last = NO_ID; left > 0; left--) {
      int id = in.readInt();
      if (id < 0 || id >= handles.ids || !handles.isFree(id) || chained.get(id)) {
        throw new IllegalArgumentException("the id " + id + " repeats, or is not free");
      }
      chained.set(id);
      if (last == NO_ID) {
        handles.firstFree = id;
      } else {
        handles.set(last, handles.stampOf(last), FREE | id);
      }
      last = id;
    }
  }
}
