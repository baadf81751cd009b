package dev.riffle.container;

import dev.riffle.container.serial.ContainerReader;
import dev.riffle.container.serial.ContainerWriter;
import dev.riffle.container.storage.ColumnStore;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.Store;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Stands in for every container in a stream. The class's name is permanent. */
final class SerialForm implements Serializable, ContainerReader.Target {
  private static final long serialVersionUID = 1;

  private transient Slots container;

  SerialForm(Slots container) {
    this.container = container;
  }

  private void writeObject(ObjectOutputStream stream) throws IOException {
    stream.defaultWriteObject();
    ContainerWriter.write(stream, container.origin(), container.slots(), container.parts());
  }

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    ContainerReader.read(stream, this);
  }

  @Override
  public Parts create(Object kind, Randomness randomness, @Nullable RandomGenerator supplied) {
    container = empty(kind, randomness);
    container.chance.resume(supplied);
    return container.parts();
  }

  @Override
  public @Nullable Store<?> otherLayout() {
    if (!(container.origin() instanceof ContainerFactory factory)) {
      return null;
    }
    if (container.parts().keys() instanceof ColumnStore) {
      return new Store<>();
    }
    Columns<?> columns = factory.columns();
    return columns == null ? null : new ColumnStore<>(columns);
  }

  @Override
  public int freeSlot() {
    container.makeRoom();
    return container.size;
  }

  @Override
  public void added() {
    container.size++;
  }

  /** Returns an empty container of the class that has an {@link Slots#origin}. */
  static Slots empty(Object origin, Randomness randomness) {
    if (origin instanceof ContainerFactory factory) {
      return (Slots) factory.create(randomness);
    }
    return switch ((String) origin) {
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
      case "IntRandomMap" -> new IntRandomMap<>(randomness);
      case "LongRandomMap" -> new LongRandomMap<>(randomness);
      case "DoubleRandomMap" -> new DoubleRandomMap<>(randomness);
      case "RandomMap" -> new RandomMap<>(randomness);
      case "IntWeightedMap" -> new IntWeightedMap(randomness);
      case "LongWeightedMap" -> new LongWeightedMap(randomness);
      case "DoubleWeightedMap" -> new DoubleWeightedMap(randomness);
      case "WeightedMap" -> new WeightedMap<>(randomness);
      default -> throw new IllegalArgumentException("unknown kind of container: " + origin);
    };
  }

  private Object readResolve() {
    return container;
  }
}
