package dev.riffle.internal;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes an object's data, and keeps a checksum of all that is primitive or a string. */
public final class SerialOutput {
  private final ObjectOutputStream stream;
  private long checksum;

  public SerialOutput(ObjectOutputStream stream) {
    this.stream = stream;
  }

  /** Returns where the elements go, if that is not the stream. */
  public @Nullable Contents contents() {
    return stream instanceof Contents.Holder holder ? holder.contents() : null;
  }

  /** Writes a number that people may read among the contents too. */
  public void writeSetting(int setting) throws IOException {
    writeInt(setting);
    Contents contents = contents();
    if (contents != null) {
      contents.setting = setting;
    }
  }

  /** Writes an element of an array, to the stream or to its contents. */
  public void writeElement(Object array, int index) throws IOException {
    Contents contents = contents();
    if (contents == null) {
      writeRow(new Object[] {array}, index);
    } else {
      contents.entries.add(new Contents.Entry(Contents.get(array, index)));
    }
  }

  /** A change of any one value changes the checksum, since each step is a bijection. */
  static long fold(long checksum, long value) {
    return Mix.mix(checksum + value + Mix.GAMMA);
  }

  /** Only a value whose hash code is the same in every JVM can count towards the checksum. */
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

  /** Writes a caller's generator. Putting the default one in its place would weaken the copy. */
  public void writeGenerator(@Nullable Object generator) throws IOException {
    if (generator != null && !(generator instanceof Serializable)) {
      throw new NotSerializableException(
          generator.getClass().getName() + ", the generator given to Randomness.from");
    }
    writeObject(generator);
  }

  public void writeObject(@Nullable Object value) throws IOException {
    stream.writeObject(value);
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
