package dev.riffle.random;

import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialProxy;
import java.io.IOException;

/** Stands in for sources and distributions in a stream. The class's name is permanent. */
final class RandomForm extends SerialProxy {
  private static final long serialVersionUID = 1;

  RandomForm(Object value, Data data) {
    super(value.getClass().getSimpleName(), data);
  }

  @Override
  protected Object read(String kind, SerialInput in) throws IOException, ClassNotFoundException {
    return switch (kind) {
      case "Randomness" -> Randomness.read(in);
      case "DiscreteDistribution" -> DiscreteDistribution.read(in);
      default -> throw new IllegalArgumentException("unknown kind: " + kind);
    };
  }
}
