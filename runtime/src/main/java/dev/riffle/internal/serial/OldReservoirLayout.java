package dev.riffle.internal.serial;

import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.State;
import java.io.IOException;
import java.util.Objects;

/** Reads a reservoir in version 1 or 2 of the sampling form, as the save that it has today. */
public final class OldReservoirLayout {
  public static final int LAST_VERSION = 2;

  private OldReservoirLayout() {}

  /** Reads the data after the kind. Without rows, the save has a state and no entries. */
  public static Save read(String kind, SerialInput in, boolean hasRows)
      throws IOException, ClassNotFoundException {
    int size = in.readInt();
    State state = new State(0).add(size);
    state.generator = Objects.requireNonNull(in.readObject(), "the generator is missing");
    int streams = in.version() == 1 ? 0 : in.readInt();
    state.add(streams);
    for (int i = 0; i < streams; i++) {
      // These versions do not say how many values each merged reservoir had seen.
      state.add(in.readLong()).add(0);
    }
    long seen = Sizes.checkCount(in.readLong());
    state.add(seen);
    var rows = new RowReader(Entries.schemaOf(kind));
    boolean weighted = kind.endsWith("WeightedReservoir");
    if (weighted) {
      state.addDouble(in.readDouble());
      state.size = in.readInt();
      state.add(state.size);
    } else {
      state.add(in.readLong()).addDouble(in.readDouble());
      state.size = (int) Math.min(seen, size);
    }
    for (int i = 0; i < state.size && (weighted || hasRows); i++) {
      if (weighted) {
        state.addDouble(in.readDouble());
      }
      if (hasRows) {
        rows.readRow(in);
      }
    }
    return new Save(kind, null, size, rows.entries(), state);
  }
}
