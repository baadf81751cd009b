package dev.riffle.container.serial;

import dev.riffle.container.storage.Handles;
import dev.riffle.container.storage.KeyIndex;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.Rows;
import dev.riffle.container.storage.Store;
import dev.riffle.container.storage.Weights;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.Sizes;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Reads a container in any format version. */
public final class ContainerReader {
  /** The container that is being read. */
  public interface Target {
    /** Makes an empty container, and returns its parts. */
    Parts create(Object kind, Randomness randomness, @Nullable RandomGenerator supplied);

    /** Returns an empty store in the layout that the container does not have, or null. */
    @Nullable Store<?> otherLayout();

    /** Makes room for one more element, and returns the free slot. */
    int freeSlot();

    /** Counts the element that the parts have taken in. */
    void added();
  }

  private final SerialInput in;
  private final Target target;

  /** Takes each element first, if the data is in the other layout. */
  private @Nullable Store<?> stopover;

  private ContainerReader(SerialInput in, Target target) {
    this.in = in;
    this.target = target;
  }

  public static void read(ObjectInputStream stream, Target target)
      throws IOException, ClassNotFoundException {
    SerialInput.read(stream, ContainerWriter.VERSION, in -> new ContainerReader(in, target).read());
  }

  private void read() throws IOException, ClassNotFoundException {
    Parts parts = create(in.readObject());
    String stored = in.readText();
    String schema = parts.keys.schema();
    if (!stored.equals(schema)) {
      stopover = target.otherLayout();
    }
    if (!stored.equals(stopover == null ? schema : stopover.schema())) {
      throw new InvalidObjectException(
          "the elements were stored as (" + stored + ") but are now (" + schema + ")");
    }
    Handles handles = parts.handles;
    if (handles != null && in.version() == 1) {
      handles.rekey(in.readLong());
    } else if (handles != null) {
      handles.read(in);
    }
    int size = in.readInt();
    in.verifyChecksum();
    // The size is only a claim, so room is made as the elements arrive.
    for (int left = Sizes.check(size, Sizes.MAX); left > 0; left--) {
      readElement(parts, target.freeSlot());
    }
    in.verifyChecksum();
    if (handles != null) {
      handles.endReading();
    }
  }

  /** The container gets the caller's generator last, since making it must draw nothing. */
  private Parts create(Object kind) throws IOException, ClassNotFoundException {
    int flags = in.readInt();
    boolean supplied = (flags & ContainerWriter.CALLERS_GENERATOR) != 0;
    Randomness seeded = Randomness.seeded(supplied && in.version() == 1 ? 0 : in.readLong());
    return target.create(
        kind,
        (flags & ContainerWriter.ON_ITERATION) == 0 ? seeded : seeded.onIteration(),
        supplied ? Objects.requireNonNull((RandomGenerator) in.readObject(), "generator") : null);
  }

  private void readElement(Parts parts, int slot) throws IOException, ClassNotFoundException {
    if (stopover == null) {
      readRow(parts.keys, slot);
    } else {
      convertRow(stopover, parts.keys, slot);
    }
    Rows values = parts.values;
    if (values != null) {
      readRow(values, slot);
    }
    Handles handles = parts.handles;
    if (handles != null && in.version() == 1) {
      handles.inherit(slot, in.readLong());
    } else if (handles != null) {
      handles.revive(slot, in.readLong());
    }
    Weights weights = parts.weights;
    double weight = weights == null ? 0 : in.readDouble();
    KeyIndex index = parts.index;
    if (index != null && !enter(index, parts.keys, slot)) {
      parts.keys.release(slot, slot + 1);
      if (values != null) {
        values.release(slot, slot + 1);
      }
      return;
    }
    if (weights != null) {
      weights.restore(slot, weight);
    }
    target.added();
  }

  private void readRow(Rows rows, int slot) throws IOException, ClassNotFoundException {
    in.readRow(rows.arrays(), slot);
    rows.validate(slot);
  }

  @SuppressWarnings("unchecked")
  private void convertRow(Store<?> from, Rows to, int slot)
      throws IOException, ClassNotFoundException {
    from.resize(1);
    readRow(from, 0);
    ((Store<Object>) to).set(slot, from.get(0));
  }

  /** Objects may have become equal since they were added. Then one stays, as in a HashSet. */
  private static boolean enter(KeyIndex index, Rows keys, int slot) throws InvalidObjectException {
    int hash = index.hash(keys.bitsAt(slot));
    if (!index.repeats(keys, slot, hash)) {
      index.insert(keys, slot, slot, hash);
      return true;
    }
    if (keys.isMutable()) {
      return false;
    }
    throw new InvalidObjectException("the element at position " + slot + " repeats another");
  }
}
