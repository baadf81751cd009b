package dev.riffle.container;

import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialProxy;
import java.io.IOException;

/** Stands in for shuffle bags in a stream. The class's name is permanent. */
final class ShuffleBagForm extends SerialProxy {
  private static final long serialVersionUID = 1;

  /** The source is stored as in this version of the containers' format. */
  static final int VERSION_OF_CHANCE = 3;

  ShuffleBagForm(String kind, Data data) {
    super(kind, data);
  }

  @Override
  protected Object read(String kind, SerialInput in) throws IOException, ClassNotFoundException {
    return switch (kind) {
      case "IntShuffleBag" -> IntShuffleBag.read(in);
      case "LongShuffleBag" -> LongShuffleBag.read(in);
      case "DoubleShuffleBag" -> DoubleShuffleBag.read(in);
      case "ShuffleBag" -> ShuffleBag.read(in);
      default -> throw new IllegalArgumentException("unknown kind: " + kind);
    };
  }
}
