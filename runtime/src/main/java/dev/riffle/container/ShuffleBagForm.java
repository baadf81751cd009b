package dev.riffle.container;

import dev.riffle.container.serial.OldShuffleBagLayout;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.serial.SerialInput;
import java.io.IOException;

/**
 * Reads a shuffle bag that an earlier release stored by Java's serialization. The class's name is
 * permanent.
 */
final class ShuffleBagForm extends SerialProxy {
  private static final long serialVersionUID = 1;

  @Override
  protected Object read(String kind, SerialInput in) throws IOException, ClassNotFoundException {
    return ContainerSaver.INSTANCE.restore(OldShuffleBagLayout.read(kind, in, true));
  }
}
