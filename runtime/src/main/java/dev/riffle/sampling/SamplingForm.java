package dev.riffle.sampling;

import dev.riffle.internal.Contents;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialProxy;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.util.random.RandomGenerator;

/** Stands in for reservoirs and permutations in a stream. The class's name is permanent. */
final class SamplingForm extends SerialProxy {
  private static final long serialVersionUID = 1;

  SamplingForm(String kind, Data data) {
    super(kind, data);
  }

  @Override
  protected int version() {
    return 2;
  }

  @Override
  protected Object read(String kind, SerialInput in) throws IOException, ClassNotFoundException {
    return switch (kind) {
      case "IntReservoir" -> IntReservoir.read(in);
      case "LongReservoir" -> LongReservoir.read(in);
      case "DoubleReservoir" -> DoubleReservoir.read(in);
      case "Reservoir" -> Reservoir.read(in);
      case "IntWeightedReservoir" -> IntWeightedReservoir.read(in);
      case "LongWeightedReservoir" -> LongWeightedReservoir.read(in);
      case "DoubleWeightedReservoir" -> DoubleWeightedReservoir.read(in);
      case "WeightedReservoir" -> WeightedReservoir.read(in);
      case "Permutation" -> Permutation.of(in.readLong(), in.readLong());
      default -> throw new IllegalArgumentException("unknown kind: " + kind);
    };
  }

  /** Reads the engine of a reservoir, as a source that draws nothing from it yet. */
  static Randomness readSource(SerialInput in) throws IOException, ClassNotFoundException {
    return Randomness.from((RandomGenerator) in.readObject());
  }

  /**
   * Returns whether a reservoir's contents were edited, and refuses edits that its state rules out.
   */
  static boolean isEdited(SerialInput in, int size, int held) {
    Contents contents = in.contents();
    if (contents != null && (contents.setting != size || contents.entries.size() != held)) {
      throw new IllegalArgumentException(
          "the state is of a reservoir of size %s with %s elements, not of size %s with %s; remove it to start anew"
              .formatted(size, held, contents.setting, contents.entries.size()));
    }
    return contents != null && contents.edited;
  }
}
