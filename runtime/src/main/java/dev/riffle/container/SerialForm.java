package dev.riffle.container;

import dev.riffle.container.serial.OldContainerLayout;
import dev.riffle.internal.serial.SerialInput;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Reads a container that Java's serialization stored in format versions 1 to 3. The class's name is
 * permanent.
 */
final class SerialForm implements Serializable {
  private static final long serialVersionUID = 1;

  private transient @Nullable Object container;

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    SerialInput.read(stream, OldContainerLayout.LAST_VERSION, this::read);
  }

  private void read(SerialInput in) throws IOException, ClassNotFoundException {
    Object maker = in.readObject();
    ContainerFactory factory = maker instanceof ContainerFactory generated ? generated : null;
    String kind =
        factory == null ? (String) maker : Slots.empty(factory, Randomness.seeded(0)).kind().name();
    container = ContainerSaver.INSTANCE.restore(OldContainerLayout.read(kind, factory, in, true));
  }

  private Object readResolve() throws InvalidObjectException {
    return SerialInput.requireRestored(container);
  }
}
