package dev.riffle.container.serial;

import dev.riffle.container.storage.SavedHandles;
import dev.riffle.internal.Mix;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.State;
import dev.riffle.internal.serial.RowReader;
import dev.riffle.internal.serial.SerialInput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a container in format versions 1 to 3, as the save that it has today. */
public final class OldContainerLayout {
  public static final int LAST_VERSION = 3;

  private final SerialInput in;
  private final State state = new State(0);

  /** The number of handle ids that are live or free. */
  private int usableIds;

  private OldContainerLayout(SerialInput in) {
    this.in = in;
  }

  /** Reads the data after the kind. Without rows, the save has a state and no entries. */
  public static Save read(String kind, @Nullable Object factory, SerialInput in, boolean hasRows)
      throws IOException, ClassNotFoundException {
    var layout = new OldContainerLayout(in);
    return new Save(kind, factory, 0, layout.read(kind, hasRows), layout.state);
  }

  private Entries read(String kind, boolean hasRows) throws IOException, ClassNotFoundException {
    boolean hasHandles = kind.endsWith("SlotMap") || kind.endsWith("Bag");
    boolean hasWeights = kind.contains("Weighted");
    boolean hasInnerOrder = OldChanceLayout.read(in, in.version(), state);
    String schema = in.readText();
    if (hasHandles && in.version() == 1) {
      // The key of new handles derives from a generator's state, which was all that there was.
      state.add(Mix.derive(in.readLong(), 0));
    } else if (hasHandles) {
      readHandleTable();
    }
    state.size = Sizes.check(in.readInt(), Sizes.MAX);
    in.verifyChecksum();
    var rows = new RowReader(schema, kind.endsWith("RandomMap"), hasHandles, hasWeights);
    Entries entries = rows.readAll(in, hasRows ? state.size : 0);
    if (entries.handles != null && in.version() == 1) {
      addTableOfInherited(entries.handles);
    }
    state.add(hasInnerOrder ? in.readInt() : 0);
    if (hasHandles) {
      int freeIds = hasInnerOrder ? usableIds - state.size : 0;
      state.add(freeIds);
      for (int i = 0; i < freeIds; i++) {
        state.add(in.readInt());
      }
    }
    if (hasWeights) {
      state.add(hasInnerOrder ? in.readLong() : 0);
    }
    // Version 3 goes on with an index for each weight, which no longer has a use.
    for (int i = 0; hasWeights && hasInnerOrder && i < state.size; i++) {
      in.readInt();
    }
    in.verifyChecksum();
    return entries;
  }

  private void readHandleTable() throws IOException {
    state.add(in.readLong()).add(in.readInt());
    int ids = in.readInt();
    state.add(ids);
    for (int id = 0; id < ids; id++) {
      int generation = in.readInt();
      boolean retired = in.readInt() != 0;
      state.add(SavedHandles.numberOf(generation, retired));
      usableIds += retired ? 0 : 1;
    }
    int inherited = in.readInt();
    state.add(inherited);
    for (int id = 0; id < inherited; id++) {
      state.add(in.readLong());
    }
  }

  /** Ends a table in which each handle of version 1 stands for the first generation of an id. */
  private void addTableOfInherited(long[] handles) {
    state.add(0).add(handles.length);
    for (int id = 0; id < handles.length; id++) {
      state.add(SavedHandles.numberOf(0, false));
    }
    state.add(handles.length);
    for (long handle : handles) {
      state.add(handle);
    }
  }
}
