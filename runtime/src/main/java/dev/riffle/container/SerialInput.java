package dev.riffle.container;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;

/** Reads what {@link SerialOutput} wrote. */
final class SerialInput {
  private final ObjectInputStream stream;
  private long checksum;

  SerialInput(ObjectInputStream stream) {
    this.stream = stream;
  }

  int readInt() throws IOException {
    int value = stream.readInt();
    checksum = SerialOutput.fold(checksum, value);
    return value;
  }

  long readLong() throws IOException {
    long value = stream.readLong();
    checksum = SerialOutput.fold(checksum, value);
    return value;
  }

  String readText() throws IOException {
    String text = stream.readUTF();
    checksum = SerialOutput.fold(checksum, text.hashCode());
    return text;
  }

  Object readObject() throws IOException, ClassNotFoundException {
    Object value = stream.readObject();
    checksum = SerialOutput.fold(checksum, SerialOutput.stableHash(value));
    return value;
  }

  void readRow(Object[] arrays, int row) throws IOException, ClassNotFoundException {
    for (Object array : arrays) {
      if (array instanceof int[] column) {
        column[row] = readInt();
      } else if (array instanceof long[] column) {
        column[row] = readLong();
      } else if (array instanceof double[] column) {
        column[row] = Double.longBitsToDouble(readLong());
      } else if (array instanceof float[] column) {
        column[row] = Float.intBitsToFloat(readInt());
      } else if (array instanceof short[] column) {
        column[row] = (short) readInt();
      } else if (array instanceof char[] column) {
        column[row] = (char) readInt();
      } else if (array instanceof byte[] column) {
        column[row] = (byte) readInt();
      } else if (array instanceof boolean[] column) {
        column[row] = readInt() != 0;
      } else {
        ((Object[]) array)[row] = readObject();
      }
    }
  }

  void verifyChecksum() throws IOException {
    long stored = stream.readLong();
    if (stored != checksum) {
      throw new InvalidObjectException(
          "the container's data is damaged: its checksum is %x, not %x"
              .formatted(checksum, stored));
    }
  }
}
