package dev.riffle.internal.serial;

import dev.riffle.internal.Platform;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what {@link SerialOutput} wrote. */
public final class SerialInput {
  private final ObjectInputStream stream;
  private long checksum;
  private int version;
  private @Nullable Iterator<@Nullable Object> objects;

  /** Reads the data of one format version. */
  @FunctionalInterface
  public interface Body {
    void readFrom(SerialInput in) throws IOException, ClassNotFoundException;
  }

  private SerialInput(ObjectInputStream stream) {
    this.stream = stream;
  }

  /** Checks the format version and reads the rest. Any check that fails makes the data invalid. */
  public static void read(ObjectInputStream stream, int latestVersion, Body body)
      throws IOException, ClassNotFoundException {
    try {
      readVersioned(stream, latestVersion, body);
    } catch (InvalidObjectException e) {
      skipBlock(stream, e);
      throw e;
    }
  }

  /**
   * Skips the bytes that a refusal has left unread. If the object is the value of a field, the
   * stream would otherwise replace the refusal with an exception about "unread block data".
   */
  private static void skipBlock(ObjectInputStream stream, Exception refusal) {
    try {
      while (stream.available() > 0) {
        stream.readByte();
      }
    } catch (IOException e) {
      refusal.addSuppressed(e);
    }
  }

  private static void readVersioned(ObjectInputStream stream, int latestVersion, Body body)
      throws IOException, ClassNotFoundException {
    var in = new SerialInput(stream);
    in.version = in.readInt();
    if (in.version < 1 || in.version > latestVersion) {
      throw new InvalidObjectException(
          "the data has format version "
              + in.version
              + "; this release reads up to "
              + latestVersion);
    }
    try {
      body.readFrom(in);
    } catch (RuntimeException e) {
      throw refusal("the data is invalid: " + e, e);
    } catch (NoClassDefFoundError e) {
      if (Platform.randomGenerator() != null) {
        throw e;
      }
      throw refusal(
          "the data needs a class that is absent (" + e + "). " + Platform.ENGINES_NEED, e);
    }
  }

  private static InvalidObjectException refusal(String message, Throwable cause) {
    var refusal = new InvalidObjectException(message);
    refusal.initCause(cause);
    return refusal;
  }

  /**
   * Returns the object that a proxy has read, or refuses a stream that left the proxy's data out.
   */
  public static Object requireRestored(@Nullable Object restored) throws InvalidObjectException {
    if (restored == null) {
      throw new InvalidObjectException("the data is missing");
    }
    return restored;
  }

  public int version() {
    return version;
  }

  /** Makes objects come from a list that the stream has already given, which may be null. */
  public void takeObjectsFrom(@Nullable List<@Nullable Object> list) {
    objects = list == null ? Collections.emptyIterator() : list.iterator();
  }

  public int readInt() throws IOException {
    int value = stream.readInt();
    checksum = SerialOutput.fold(checksum, value);
    return value;
  }

  public long readLong() throws IOException {
    long value = stream.readLong();
    checksum = SerialOutput.fold(checksum, value);
    return value;
  }

  public double readDouble() throws IOException {
    return Double.longBitsToDouble(readLong());
  }

  public String readText() throws IOException {
    String text = stream.readUTF();
    checksum = SerialOutput.fold(checksum, text.hashCode());
    return text;
  }

  @SuppressWarnings("NullAway") // The callers check for null, as those of a stream do.
  public Object readObject() throws IOException, ClassNotFoundException {
    Object value = objects == null ? stream.readObject() : objects.next();
    checksum = SerialOutput.fold(checksum, SerialOutput.stableHash(value));
    return value;
  }

  public void readRow(Object[] arrays, int row) throws IOException, ClassNotFoundException {
    for (Object array : arrays) {
      if (array instanceof int[] column) {
        column[row] = readInt();
      } else if (array instanceof long[] column) {
        column[row] = readLong();
      } else if (array instanceof double[] column) {
        column[row] = readDouble();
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

  public void verifyChecksum() throws IOException {
    long stored = stream.readLong();
    if (stored != checksum) {
      throw new InvalidObjectException(
          String.format("the data is damaged: its checksum is %x, not %x", checksum, stored));
    }
  }
}
