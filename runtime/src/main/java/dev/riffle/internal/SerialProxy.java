package dev.riffle.internal;

import dev.riffle.internal.serial.SerialInput;
import dev.riffle.internal.serial.SerialOutput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The base of a proxy that stands in for several classes of one package. It writes a version, the
 * name of a kind, that kind's data and a checksum. The class's name is permanent.
 */
public abstract class SerialProxy implements Serializable {
  private static final long serialVersionUID = 1;

  /** Writes the data of one object. */
  @FunctionalInterface
  public interface Data {
    void writeTo(SerialOutput out) throws IOException;
  }

  private final transient String kind;
  private final transient Data data;
  private transient @Nullable Object result;

  protected SerialProxy(String kind, Data data) {
    this.kind = kind;
    this.data = data;
  }

  /** A proxy that only earlier releases wrote calls this constructor. */
  protected SerialProxy() {
    this("", out -> {});
  }

  /** Returns the version that is written, which is the latest that can be read. */
  protected int version() {
    return 1;
  }

  /** Reads the data of a kind, and returns the object. */
  protected abstract Object read(String storedKind, SerialInput in)
      throws IOException, ClassNotFoundException;

  /** Returns what a class throws when a stream holds it without its proxy. */
  public static InvalidObjectException required(Object value) {
    return new InvalidObjectException(
        value.getClass().getName() + " can be read only through its serial proxy");
  }

  private void writeObject(ObjectOutputStream stream) throws IOException {
    stream.defaultWriteObject();
    var out = new SerialOutput(stream);
    out.writeInt(version());
    out.writeText(kind);
    data.writeTo(out);
    out.writeChecksum();
  }

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    SerialInput.read(
        stream,
        version(),
        in -> {
          result = read(in.readText(), in);
          in.verifyChecksum();
        });
  }

  protected final Object readResolve() throws InvalidObjectException {
    return SerialInput.requireRestored(result);
  }
}
