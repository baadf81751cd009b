package dev.riffle.container.serial;

import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.StoredHandles;
import dev.riffle.container.traversal.Walk;
import dev.riffle.internal.Contents;
import dev.riffle.internal.SerialOutput;
import java.io.IOException;
import java.io.ObjectOutputStream;

/** Writes a container in the present format, which docs/formats.md describes. */
public final class ContainerWriter {
  static final int VERSION = 4;

  private ContainerWriter() {}

  /** Writes a container. Its kind is what makes an empty one of its class. */
  public static void write(ObjectOutputStream stream, Object kind, Parts parts) throws IOException {
    var out = new SerialOutput(stream);
    out.writeInt(VERSION);
    out.writeObject(kind);
    parts.chance.write(out);
    out.writeText(parts.keys.schema());
    if (parts.handles != null) {
      new StoredHandles(parts.handles).write(out);
    }
    out.writeInt(parts.extent.size);
    out.writeChecksum();
    Contents contents = out.contents();
    if (contents != null) {
      contents.weighted = parts.weights != null;
    }
    // Picks go by slot, so what resumes keeps the order of its storage.
    Walk walk = parts.chance.resumes() ? Walk.afterScanning(parts, 0) : Walk.inspecting(parts);
    while (walk.hasNext()) {
      if (contents == null) {
        writeElement(out, parts, walk.nextInt());
      } else {
        contents.entries.add(entryAt(parts, walk.nextInt()));
      }
    }
    if (parts.chance.resumes()) {
      writeInnerOrder(out, parts);
    }
    out.writeChecksum();
  }

  private static void writeElement(SerialOutput out, Parts parts, int slot) throws IOException {
    out.writeRow(parts.keys.arrays(), slot);
    if (parts.values != null) {
      out.writeRow(parts.values.arrays(), slot);
    }
    if (parts.handles != null) {
      out.writeLong(parts.handles.at(slot));
    }
    if (parts.weights != null) {
      out.writeDouble(parts.weights.get(slot));
    }
  }

  private static Contents.Entry entryAt(Parts parts, int slot) {
    return new Contents.Entry(
        parts.keys.objectAt(slot),
        parts.values == null ? null : parts.values.objectAt(slot),
        parts.weights == null ? 1 : parts.weights.get(slot),
        parts.handles == null ? 0 : parts.handles.at(slot));
  }

  private static void writeInnerOrder(SerialOutput out, Parts parts) throws IOException {
    out.writeInt(parts.extent.modCount);
    if (parts.handles != null) {
      new StoredHandles(parts.handles).writeFreeIds(out);
    }
    if (parts.weights != null) {
      out.writeLong(parts.weights.picks());
    }
  }
}
