package dev.riffle.sampling;

import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.serial.OldReservoirLayout;
import dev.riffle.internal.serial.SerialInput;
import java.io.IOException;

/**
 * Reads a reservoir or a permutation that an earlier release stored by Java's serialization. The
 * class's name is permanent.
 */
final class SamplingForm extends SerialProxy {
  private static final long serialVersionUID = 1;

  @Override
  protected int version() {
    return OldReservoirLayout.LAST_VERSION;
  }

  @Override
  protected Object read(String kind, SerialInput in) throws IOException, ClassNotFoundException {
    return kind.equals("Permutation")
        ? Permutation.of(in.readLong(), in.readLong())
        : SamplingSaver.INSTANCE.restore(OldReservoirLayout.read(kind, in, true));
  }
}
