package dev.riffle.container.serial;

import dev.riffle.container.order.Chance;
import dev.riffle.container.storage.Handles;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.PlannedShuffle;
import dev.riffle.container.storage.Rows;
import dev.riffle.container.storage.Store;
import dev.riffle.container.storage.StoredHandles;
import dev.riffle.container.storage.Weights;
import dev.riffle.internal.Contents;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.Sizes;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a container in any format version. */
public final class ContainerReader {
  /** The container that is being read. */
  public interface Target {
    /** Makes an empty container that goes on as the chance does, and returns its parts. */
    Parts create(Object kind, Chance chance);

    /** Returns an empty store in the layout that the container does not have, or null. */
    @Nullable Store<?> otherLayout();

    /** Makes room for one more element, and returns the free slot. */
    int freeSlot();
  }

  /** A total that was just finite may round up by less than this share in another order. */
  private static final double SLACK_OF_TOTAL = 0x1p-20;

  private final SerialInput in;
  private final Target target;
  private final Parts parts;

  /** Takes each element first, if the data is in the other layout. */
  private @Nullable Store<?> stopover;

  private ContainerReader(SerialInput in, Target target)
      throws IOException, ClassNotFoundException {
    this.in = in;
    this.target = target;
    parts = target.create(in.readObject(), Chance.read(in, in.version()));
  }

  public static void read(ObjectInputStream stream, Target target)
      throws IOException, ClassNotFoundException {
    SerialInput.read(stream, ContainerWriter.VERSION, in -> new ContainerReader(in, target).read());
  }

  private void read() throws IOException, ClassNotFoundException {
    Contents contents = in.contents();
    String schema = in.readText();
    if (contents == null) {
      chooseLayout(schema);
    } else if (contents.weighted && parts.weights == null) {
      throw new InvalidObjectException("the entries have weights, but their container has none");
    }
    if (parts.handles != null && in.version() == 1) {
      new StoredHandles(parts.handles).rekey(in.readLong());
    } else if (parts.handles != null) {
      new StoredHandles(parts.handles).read(in);
    }
    int size = in.readInt();
    in.verifyChecksum();
    if (contents != null && (contents.edited || contents.entries.size() != size)) {
      takeEdited(contents);
      return;
    }
    // The size is only a claim, so room is made as the elements arrive.
    for (int i = 0; i < Sizes.check(size, Sizes.MAX); i++) {
      int slot = target.freeSlot();
      boolean isNew =
          contents == null ? readElement(slot) : take(contents.entries.get(i), slot, false);
      // Objects may have become equal since they were added. Then one stays, as in a HashSet.
      if (!isNew && !parts.keys.isMutable()) {
        throw new InvalidObjectException("the element at position " + i + " repeats another");
      }
    }
    sumWeights();
    readInnerOrder(size);
    in.verifyChecksum();
  }

  private void chooseLayout(String stored) throws InvalidObjectException {
    String schema = parts.keys.schema();
    if (!stored.equals(schema)) {
      stopover = target.otherLayout();
    }
    if (!stored.equals(stopover == null ? schema : stopover.schema())) {
      throw new InvalidObjectException(
          "the elements were stored as (" + stored + ") but are now (" + schema + ")");
    }
  }

  private boolean readElement(int slot) throws IOException, ClassNotFoundException {
    if (stopover == null) {
      readRow(parts.keys, slot);
    } else {
      stopover.resize(1);
      readRow(stopover, 0);
      parts.keys.setObject(slot, stopover.objectAt(0));
    }
    if (parts.values != null) {
      readRow(parts.values, slot);
    }
    if (parts.handles != null) {
      restoreHandle(parts.handles, slot, in.readLong(), in.version() == 1);
    }
    return enter(slot, parts.weights == null ? 0 : in.readDouble());
  }

  private void readRow(Rows rows, int slot) throws IOException, ClassNotFoundException {
    in.readRow(rows.arrays(), slot);
    rows.validate(slot);
  }

  private static void restoreHandle(Handles handles, int slot, long handle, boolean withoutTable) {
    if (withoutTable) {
      new StoredHandles(handles).inherit(slot, handle);
    } else {
      new StoredHandles(handles).revive(slot, handle);
    }
  }

  private boolean take(Contents.Entry entry, int slot, boolean withoutTable) {
    if (parts.handles != null) {
      restoreHandle(parts.handles, slot, entry.handle(), withoutTable);
    }
    return takeValues(entry, slot);
  }

  private boolean takeValues(Contents.Entry entry, int slot) {
    parts.keys.setObject(slot, entry.key());
    if (parts.values != null) {
      parts.values.setObject(slot, Objects.requireNonNull(entry.value(), "value"));
    }
    return enter(slot, entry.weight());
  }

  /** Counts the element in the free slot, unless the container is of distinct ones and has it. */
  private boolean enter(int slot, double weight) {
    if (parts.index != null) {
      int hash = parts.index.hash(parts.keys.bitsAt(slot));
      if (parts.index.repeats(parts.keys, slot, hash)) {
        parts.keys.release(slot, slot + 1);
        if (parts.values != null) {
          parts.values.release(slot, slot + 1);
        }
        return false;
      }
      parts.index.insert(parts.keys, slot, slot, hash);
    }
    if (parts.weights != null) {
      parts.weights.appendInBulk(slot, weight);
    }
    parts.extent.size++;
    return true;
  }

  private void readInnerOrder(int storedSize) throws IOException {
    if (in.version() < 3 || !parts.chance.resumes()) {
      if (parts.handles != null) {
        new StoredHandles(parts.handles).endReading();
      }
      return;
    }
    parts.extent.modCount = in.readInt();
    if (parts.handles != null) {
      new StoredHandles(parts.handles).readFreeIds(in, storedSize);
    }
    if (parts.weights != null) {
      readPicks(parts.weights, storedSize);
    }
  }

  private void readPicks(Weights weights, int storedSize) throws IOException {
    long picks = Sizes.checkCount(in.readLong());
    // Version 3 goes on with an index for each weight, which no longer has a use.
    for (int i = 0; in.version() == 3 && i < storedSize; i++) {
      in.readInt();
    }
    if (picks > 0 && parts.extent.size == storedSize) {
      if (!weights.canPick()) {
        throw new IllegalArgumentException(picks + " picks were made with no weight above 0");
      }
      weights.countPicks(picks, storedSize);
    }
  }

  private void sumWeights() {
    if (parts.weights != null) {
      parts.weights.endBulk(0, parts.extent.size);
      parts.weights.checkTotal(parts.extent.size, SLACK_OF_TOTAL);
    }
  }

  /**
   * Takes contents whose order a person chose. An entry keeps its handle; one that has none, or was
   * copied from another, gets a new one. The rest of the stream is of no use.
   */
  private void takeEdited(Contents contents) throws InvalidObjectException {
    Set<Long> handles = new HashSet<>(Set.of(0L));
    List<Contents.Entry> added = new ArrayList<>();
    for (Contents.Entry entry : contents.entries) {
      if (parts.handles != null && handles.add(entry.handle())) {
        take(entry, target.freeSlot(), contents.stateless);
      } else {
        added.add(entry);
      }
    }
    if (parts.handles != null) {
      new StoredHandles(parts.handles).endReadingEdited();
    }
    for (Contents.Entry entry : added) {
      int slot = target.freeSlot();
      if (parts.handles != null) {
        parts.handles.insert(slot, slot);
      }
      if (!takeValues(entry, slot)) {
        throw new InvalidObjectException(entry.key() + " comes twice");
      }
    }
    sumWeights();
    new PlannedShuffle(parts, 0, parts.extent.size).run();
  }
}
