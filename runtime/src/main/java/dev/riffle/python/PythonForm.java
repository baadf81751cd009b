package dev.riffle.python;

import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.serial.SerialInput;
import java.io.IOException;

/** The serialization proxy of this package's generators. The class's name is permanent. */
final class PythonForm extends SerialProxy {
  private static final long serialVersionUID = 1;

  /**
   * Creates the proxy. The shared state is written as an object, so that generators which share it
   * still do after reading.
   */
  PythonForm(StoredAsText generator) {
    super(
        generator.kind(),
        out -> {
          out.writeObject(generator.ownText());
          out.writeObject(generator.sharedState());
        });
  }

  @Override
  protected Object read(String kind, SerialInput in) throws IOException, ClassNotFoundException {
    String text = (String) in.readObject();
    Object sharedState = in.readObject();
    return switch (kind) {
      case "PythonRandom" -> PythonRandom.fromJson(text);
      case "NumpyRandomState" -> NumpyRandomState.fromJson(text);
      case "NumpySeedSequence" -> NumpySeedSequence.fromJson(text);
      case "Pcg64" -> Pcg64.read(text, (NumpySeedSequence) sharedState);
      case "NumpyGenerator" -> NumpyGenerator.defaultRng((Pcg64) sharedState);
      default -> throw new IllegalArgumentException("unknown kind: " + kind);
    };
  }
}
