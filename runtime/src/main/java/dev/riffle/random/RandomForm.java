package dev.riffle.random;

import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.State;
import dev.riffle.internal.serial.SerialInput;
import java.io.IOException;

/**
 * The serialization proxy of the small engines. It also reads the sources and distributions that
 * earlier releases stored. The class's name is permanent.
 */
final class RandomForm extends SerialProxy {
  private static final long serialVersionUID = 1;

  RandomForm() {}

  RandomForm(String kind, Data data) {
    super(kind, data);
  }

  @Override
  protected Object read(String kind, SerialInput in) throws IOException, ClassNotFoundException {
    return switch (kind) {
      case "Randomness" -> Randomness.of(in.readInt() != 0, in.readObject());
      case "SplitMix64" -> new SplitMix64(in.readLong());
      case "SplitMixRandom" -> new SplitMixRandom(in.readLong());
      case "MinstdRand0" -> MinstdRand0.fromJson(in.readText());
      case "MinstdRand" -> MinstdRand.fromJson(in.readText());
      default -> readDistribution(kind.split(" ", 2), in);
    };
  }

  private static Object readDistribution(String[] kind, SerialInput in) throws IOException {
    int count = Sizes.checkCount(in.readInt());
    State state = DistributionSaves.newState(kind.length == 1 ? null : kind[1], count);
    for (int i = 0; i < count; i++) {
      state.add(in.readLong());
    }
    return RandomSaver.INSTANCE.restore(new Save(kind[0], state));
  }
}
