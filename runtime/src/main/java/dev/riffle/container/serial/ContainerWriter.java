package dev.riffle.container.serial;

import dev.riffle.container.order.Chance;
import dev.riffle.container.storage.Handles;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.Rows;
import dev.riffle.container.storage.Weights;
import dev.riffle.container.traversal.Walk;
import dev.riffle.internal.SerialOutput;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.random.RandomGenerator;

/** Writes a container in the present format, which docs/serialization.md describes. */
public final class ContainerWriter {
  static final int VERSION = 2;
  static final int ON_ITERATION = 1;
  static final int CALLERS_GENERATOR = 2;

  private ContainerWriter() {}

  /** Writes a container. Its kind is what makes an empty one of its class. */
  public static void write(ObjectOutputStream stream, Object kind, Parts parts) throws IOException {
    var out = new SerialOutput(stream);
    out.writeInt(VERSION);
    out.writeObject(kind);
    writeChance(parts.chance, out);
    out.writeText(parts.keys.schema());
    Rows values = parts.values;
    Handles handles = parts.handles;
    Weights weights = parts.weights;
    if (handles != null) {
      handles.write(out);
    }
    out.writeInt(parts.extent.size);
    out.writeChecksum();
    for (var walk = Walk.inspecting(parts); walk.hasNext(); ) {
      int slot = walk.nextInt();
      out.writeRow(parts.keys.arrays(), slot);
      if (values != null) {
        out.writeRow(values.arrays(), slot);
      }
      if (handles != null) {
        out.writeLong(handles.at(slot));
      }
      if (weights != null) {
        out.writeDouble(weights.get(slot));
      }
    }
    out.writeChecksum();
  }

  private static void writeChance(Chance chance, SerialOutput out) throws IOException {
    RandomGenerator generator = chance.supplied();
    out.writeInt(
        (chance.onIteration ? ON_ITERATION : 0) | (generator != null ? CALLERS_GENERATOR : 0));
    out.writeLong(chance.storedSeed());
    if (generator instanceof Serializable) {
      out.writeObject(generator);
    } else if (generator != null) {
      // Putting the default generator in its place would weaken the copy without a word.
      throw new NotSerializableException(
          generator.getClass().getName() + ", the generator given to Randomness.from");
    }
  }
}
