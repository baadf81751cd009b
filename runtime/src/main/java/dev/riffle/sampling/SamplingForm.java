package dev.riffle.sampling;

import dev.riffle.internal.Contents;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialOutput;
import dev.riffle.internal.SerialProxy;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.Sources;
import dev.riffle.random.internal.SplitMixSource;
import java.io.IOException;

/** Stands in for reservoirs and permutations in a stream. The class's name is permanent. */
final class SamplingForm extends SerialProxy {
  private static final long serialVersionUID = 1;

  private static final int OWN_SOURCE = 0;
  private static final int CALLERS_GENERATOR = 1;

  SamplingForm(String kind, Data data) {
    super(kind, data);
  }

  @Override
  protected int version() {
    return 3;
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

  /** Writes a reservoir's own source as its state, and any other as the caller's generator. */
  static void writeSource(SerialOutput out, RandomSource source) throws IOException {
    if (source instanceof SplitMixSource own) {
      out.writeInt(OWN_SOURCE);
      out.writeLong(own.state);
    } else {
      out.writeInt(CALLERS_GENERATOR);
      out.writeGenerator(source.generator());
    }
  }

  /** Reads that. Versions 1 and 2 always hold a generator. */
  static RandomSource readSource(SerialInput in) throws IOException, ClassNotFoundException {
    int kind = in.version() < 3 ? CALLERS_GENERATOR : in.readInt();
    return switch (kind) {
      case OWN_SOURCE -> new SplitMixSource(in.readLong());
      case CALLERS_GENERATOR -> Sources.wrap(in.readObject());
      default -> throw new IllegalArgumentException("unknown kind of source: " + kind);
    };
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
