package dev.riffle.container;

import dev.riffle.container.order.Chance;
import dev.riffle.container.serial.ContainerReader;
import dev.riffle.container.serial.ContainerWriter;
import dev.riffle.container.storage.ColumnStore;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.Store;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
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
    ContainerFactory factory = container.factory();
    ContainerWriter.write(
        stream, factory != null ? factory : Kind.of(container).name(), container.parts());
  }

  private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
    stream.defaultReadObject();
    ContainerReader.read(stream, this);
  }

  @Override
  public Parts create(Object kind, Chance chance) {
    container =
        Slots.empty(
            kind instanceof ContainerFactory factory ? factory : Kind.named((String) kind), chance);
    return container.parts();
  }

  @Override
  public @Nullable Store<?> otherLayout() {
    ContainerFactory factory = container.factory();
    if (factory == null) {
      return null;
    }
    if (container.parts().keys instanceof ColumnStore) {
      return new Store<>();
    }
    Columns<?> columns = factory.columns();
    return columns == null ? null : new ColumnStore<>(columns);
  }

  @Override
  public int freeSlot() {
    container.makeRoom();
    return container.size();
  }

  private Object readResolve() {
    return container;
  }
}
