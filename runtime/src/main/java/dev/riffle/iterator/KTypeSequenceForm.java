package dev.riffle.iterator;

import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.serial.SerialInput;
import dev.riffle.processor.template.Template;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;

/**
 * Reads a sequence that an earlier release stored by Java's serialization. The class's name is
 * permanent.
 *
 * @param <KType> the type of the elements
 */
@Template
final class KTypeSequenceForm<KType> implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int VERSION = 1;

  private transient KTypeArraySequence<KType> sequence = new KTypeArraySequence<>();

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    sequence = new KTypeArraySequence<>();
    SerialInput.read(
        stream,
        VERSION,
        in -> {
          KType[] cell = KTypeArrayFactory.create(1);
          for (int left = Sizes.check(in.readInt(), Sizes.MAX); left > 0; left--) {
            in.readRow(new Object[] {cell}, 0);
            sequence.addLast(cell[0]);
          }
          in.verifyChecksum();
        });
  }

  private Object readResolve() {
    return sequence;
  }
}
