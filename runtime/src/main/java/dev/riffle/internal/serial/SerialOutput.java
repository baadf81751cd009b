package dev.riffle.internal.serial;

import dev.riffle.internal.Mix;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes an object's data, and keeps a checksum of all that is primitive or a string. */
public final class SerialOutput {
  private final ObjectOutputStream stream;
  private final boolean writesObjects;
  private long checksum;

  public SerialOutput(ObjectOutputStream stream) {
    this(stream, true);
  }

  private SerialOutput(ObjectOutputStream stream, boolean writesObjects) {
    this.stream = stream;
    this.writesObjects = writesObjects;
  }

  /** Returns an output whose objects are stored elsewhere, and only count towards the checksum. */
  public static SerialOutput withoutObjects(ObjectOutputStream stream) {
    return new SerialOutput(stream, false);
  }

  /**
   * Adds a value to a checksum. Each step is a bijection, so a change of any one value changes the
   * result.
   */
  static long fold(long checksum, long value) {
    return Mix.mix(checksum + value + Mix.GAMMA);
  }

  /**
   * Returns what an object adds to the checksum: its hash code if that is the same in every JVM,
   * and otherwise 0.
   */
  static long stableHash(@Nullable Object value) {
    boolean stable =
        value instanceof String
            || value instanceof Integer
            || value instanceof Long
            || value instanceof Double;
    return stable ? Objects.hashCode(value) : 0;
  }

  public void writeInt(int value) throws IOException {
    stream.writeInt(value);
    checksum = fold(checksum, value);
  }

  public void writeLong(long value) throws IOException {
    stream.writeLong(value);
    checksum = fold(checksum, value);
  }

  public void writeDouble(double value) throws IOException {
    writeLong(Double.doubleToRawLongBits(value));
  }

  public void writeText(String text) throws IOException {
    stream.writeUTF(text);
    checksum = fold(checksum, text.hashCode());
  }

  public void writeObject(@Nullable Object value) throws IOException {
    if (writesObjects) {
      stream.writeObject(value);
    }
    checksum = fold(checksum, stableHash(value));
  }

  /** Writes one index of each array. Primitives narrower than an int are written as ints. */
  public void writeRow(Object[] arrays, int row) throws IOException {
    for (Object array : arrays) {
      if (array instanceof int[] column) {
        writeInt(column[row]);
      } else if (array instanceof long[] column) {
        writeLong(column[row]);
      } else if (array instanceof double[] column) {
        writeDouble(column[row]);
      } else if (array instanceof float[] column) {
        writeInt(Float.floatToRawIntBits(column[row]));
      } else if (array instanceof short[] column) {
        writeInt(column[row]);
      } else if (array instanceof char[] column) {
        writeInt(column[row]);
      } else if (array instanceof byte[] column) {
        writeInt(column[row]);
      } else if (array instanceof boolean[] column) {
        writeInt(column[row] ? 1 : 0);
      } else {
        writeObject(((Object[]) array)[row]);
      }
    }
  }

  public void writeChecksum() throws IOException {
    stream.writeLong(checksum);
  }
}
