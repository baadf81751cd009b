package dev.riffle.random;

import dev.riffle.internal.serial.SerialInput;
import dev.riffle.internal.serial.SerialOutput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The serialization proxy of a Mersenne Twister. The class's name and the layout that it writes are
 * permanent; docs/formats.md describes them.
 */
final class TwisterForm implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int VERSION = 1;

  private final transient TwisterState state;
  private transient @Nullable Object restored;

  TwisterForm(TwisterState state) {
    this.state = state;
  }

  private void writeObject(ObjectOutputStream stream) throws IOException {
    stream.defaultWriteObject();
    var out = new SerialOutput(stream);
    out.writeInt(VERSION);
    out.writeInt(state.kind.width);
    for (long word : state.words) {
      out.writeLong(word);
    }
    out.writeInt(state.position);
    out.writeChecksum();
  }

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    SerialInput.read(stream, VERSION, this::read);
  }

  private void read(SerialInput in) throws IOException {
    TwisterKind kind = in.readInt() == 32 ? TwisterKind.NARROW : TwisterKind.WIDE;
    long[] words = new long[kind.length];
    for (int i = 0; i < words.length; i++) {
      words[i] = in.readLong() & kind.maxWord();
    }
    var stored = new TwisterState(kind, words, in.readInt());
    in.verifyChecksum();
    restored = kind == TwisterKind.NARROW ? new Mt19937(stored) : new Mt19937_64(stored);
  }

  private Object readResolve() throws InvalidObjectException {
    return SerialInput.requireRestored(restored);
  }
}
