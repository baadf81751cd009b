package dev.riffle.container;

import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialOutput;
import dev.riffle.internal.Sizes;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.random.RandomGenerator;

/**
 * Stands in for every container in a stream. The class's name and the layout that it writes are
 * permanent; docs/serialization.md describes them.
 */
final class SerialForm implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int VERSION = 1;
  private static final int ON_ITERATION = 1;
  private static final int CALLERS_GENERATOR = 2;

  private transient Slots container;

  SerialForm(Slots container) {
    this.container = container;
  }

  private void writeObject(ObjectOutputStream stream) throws IOException {
    stream.defaultWriteObject();
    var out = new SerialOutput(stream);
    out.writeInt(VERSION);
    out.writeObject(container.serialKind());
    writeRandomness(container.shuffler.forCopy(), out);
    container.writeHeader(out);
    out.writeInt(container.size);
    out.writeChecksum();
    for (var walk = Walk.inspecting(container); walk.hasNext(); ) {
      container.writeSlot(walk.nextInt(), out);
    }
    out.writeChecksum();
  }

  private static void writeRandomness(Randomness randomness, SerialOutput out) throws IOException {
    RandomGenerator generator = randomness.generator().orElse(null);
    out.writeInt(
        (randomness.isOnIteration() ? ON_ITERATION : 0)
            | (generator != null ? CALLERS_GENERATOR : 0));
    if (generator == null) {
      out.writeLong(randomness.seed().orElseThrow());
    } else if (generator instanceof Serializable) {
      out.writeObject(generator);
    } else {
      // Putting the default generator in its place would weaken the copy without a word.
      throw new NotSerializableException(
          generator.getClass().getName() + ", the generator given to Randomness.from");
    }
  }

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    SerialInput.read(stream, VERSION, this::read);
  }

  private void read(SerialInput in) throws IOException, ClassNotFoundException {
    Object kind = in.readObject();
    container = create(kind, readRandomness(in));
    container.readHeader(in);
    int size = in.readInt();
    in.verifyChecksum();
    Sizes.check(size, container.maxSize());
    // The size is only a claim, so room is made as the elements arrive.
    for (int i = 0; i < size; i++) {
      container.readSlot(container.stage(), in);
      container.commit(i);
    }
    in.verifyChecksum();
    container.finishReading();
  }

  private static Randomness readRandomness(SerialInput in)
      throws IOException, ClassNotFoundException {
    int flags = in.readInt();
    Randomness source =
        (flags & CALLERS_GENERATOR) == 0
            ? Randomness.seeded(in.readLong())
            : Randomness.from((RandomGenerator) in.readObject());
    return (flags & ON_ITERATION) == 0 ? source : source.onIteration();
  }

  private static Slots create(Object kind, Randomness randomness) throws InvalidObjectException {
    if (kind instanceof ContainerFactory factory) {
      return (Slots) factory.create(randomness);
    }
    return switch ((String) kind) {
      case "IntRandomList" -> new IntRandomList(randomness);
      case "LongRandomList" -> new LongRandomList(randomness);
      case "DoubleRandomList" -> new DoubleRandomList(randomness);
      case "RandomList" -> new RandomList<>(randomness);
      default -> throw new InvalidObjectException("unknown kind of container: " + kind);
    };
  }

  private Object readResolve() {
    return container;
  }
}
