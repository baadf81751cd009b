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
    container.settle();
    out.writeObject(container.serialKind());
    writeRandomness(container.shuffler.forCopy(), out);
    Rows rows = container.rows();
    SlotIndex index = container.index;
    out.writeText(rows.schema());
    if (index != null) {
      index.writeHeader(out);
    }
    out.writeInt(container.size);
    out.writeChecksum();
    for (var walk = Walk.inspecting(container); walk.hasNext(); ) {
      int slot = walk.nextInt();
      out.writeRow(rows.arrays(), slot);
      if (index != null) {
        index.writeSlot(slot, out);
      }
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
    Rows rows = container.rows();
    SlotIndex index = container.index;
    String stored = in.readText();
    if (!stored.equals(rows.schema())) {
      throw new InvalidObjectException(
          "the elements were stored as (" + stored + ") but are now (" + rows.schema() + ")");
    }
    if (index != null) {
      index.readHeader(in);
    }
    int size = in.readInt();
    in.verifyChecksum();
    container.beginBulk(Sizes.check(size, container.maxSize()));
    // The size is only a claim, so room is made as the elements arrive.
    for (int i = 0; i < size; i++) {
      int slot = container.stage();
      in.readRow(rows.arrays(), slot);
      rows.validate(slot);
      if (index != null) {
        index.readSlot(slot, in);
      }
      container.commit(slot);
    }
    in.verifyChecksum();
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
      case "IntRandomSet" -> new IntRandomSet(randomness);
      case "LongRandomSet" -> new LongRandomSet(randomness);
      case "DoubleRandomSet" -> new DoubleRandomSet(randomness);
      case "RandomSet" -> new RandomSet<>(randomness);
      case "IntRandomSlotMap" -> new IntRandomSlotMap(randomness);
      case "LongRandomSlotMap" -> new LongRandomSlotMap(randomness);
      case "DoubleRandomSlotMap" -> new DoubleRandomSlotMap(randomness);
      case "RandomSlotMap" -> new RandomSlotMap<>(randomness);
      case "IntWeightedBag" -> new IntWeightedBag(randomness);
      case "LongWeightedBag" -> new LongWeightedBag(randomness);
      case "DoubleWeightedBag" -> new DoubleWeightedBag(randomness);
      case "WeightedBag" -> new WeightedBag<>(randomness);
      default -> throw new InvalidObjectException("unknown kind of container: " + kind);
    };
  }

  private Object readResolve() {
    return container;
  }
}
