package dev.riffle.internal.serial;

import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.Saver;
import dev.riffle.internal.save.State;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The serialization proxy of every class that has a {@link Save}. The class's name and the layout
 * that it writes are permanent; docs/formats.md describes them.
 */
public final class SaveForm extends StoredObjects {
  private static final long serialVersionUID = 1;

  /** The versions before this one had a proxy for each group of classes. */
  private static final int VERSION = 4;

  // These flags say what the entries have beside their elements.
  private static final int VALUES = 1;
  private static final int HANDLES = 2;
  private static final int WEIGHTS = 4;

  private final transient Save save;
  private transient @Nullable Object restored;

  public SaveForm(Saver saver, Save save) {
    super(saver, save);
    this.save = save;
  }

  private void writeObject(ObjectOutputStream stream) throws IOException {
    stream.defaultWriteObject();
    SerialOutput out = SerialOutput.withoutObjects(stream);
    Entries entries = save.entries();
    State state = Objects.requireNonNull(save.state());
    out.writeInt(VERSION);
    out.writeText(save.kind());
    out.writeInt(save.setting());
    out.writeInt(state.count());
    for (int i = 0; i < state.count(); i++) {
      out.writeLong(state.get(i));
    }
    out.writeText(entries.schema);
    out.writeInt(
        (entries.values == null ? 0 : VALUES)
            | (entries.handles == null ? 0 : HANDLES)
            | (entries.weights == null ? 0 : WEIGHTS));
    out.writeInt(entries.size);
    out.writeChecksum();
    Object[] arrays = entries.arrays();
    for (int row = 0; row < entries.size; row++) {
      out.writeRow(arrays, row);
    }
    out.writeChecksum();
  }

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    SerialInput.read(stream, VERSION, this::read);
  }

  private void read(SerialInput in) throws IOException, ClassNotFoundException {
    in.takeObjectsFrom(objects);
    String kind = in.readText();
    int setting = in.readInt();
    var state = new State(0);
    for (int left = in.readInt(); left > 0; left--) {
      state.add(in.readLong());
    }
    state.generator = generator;
    String schema = in.readText();
    int flags = in.readInt();
    state.size = Sizes.check(in.readInt(), Sizes.MAX);
    in.verifyChecksum();
    var rows =
        new RowReader(
            schema, (flags & VALUES) != 0, (flags & HANDLES) != 0, (flags & WEIGHTS) != 0);
    Entries entries = rows.readAll(in, state.size);
    in.verifyChecksum();
    restored = saver.restore(new Save(kind, factory, setting, entries, state));
  }

  private Object readResolve() throws InvalidObjectException {
    return SerialInput.requireRestored(restored);
  }
}
