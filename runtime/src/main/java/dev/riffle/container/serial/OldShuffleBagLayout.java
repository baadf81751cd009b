package dev.riffle.container.serial;

import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.State;
import dev.riffle.internal.serial.RowReader;
import dev.riffle.internal.serial.SerialInput;
import java.io.IOException;

/** Reads a shuffle bag in version 1 of its form, as the save that it has today. */
public final class OldShuffleBagLayout {
  private OldShuffleBagLayout() {}

  /** Reads the data after the kind. Without rows, the save has a state and no entries. */
  public static Save read(String kind, SerialInput in, boolean hasRows)
      throws IOException, ClassNotFoundException {
    var state = new State(0);
    OldChanceLayout.read(in, OldContainerLayout.LAST_VERSION, state);
    int gap = in.readInt();
    state.size = Sizes.check(in.readInt(), Sizes.MAX);
    state.add(gap).add(in.readInt());
    for (int i = 0; gap > 0 && i < state.size; i++) {
      state.add(in.readInt());
    }
    Entries entries = new RowReader(Entries.schemaOf(kind)).readAll(in, hasRows ? state.size : 0);
    return new Save(kind, null, gap, entries, state);
  }
}
