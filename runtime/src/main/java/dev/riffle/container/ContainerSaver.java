package dev.riffle.container;

import dev.riffle.container.order.ContainerRandom;
import dev.riffle.container.storage.ColumnStore;
import dev.riffle.container.storage.SavedParts;
import dev.riffle.internal.save.ColumnCopies;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.Saver;
import dev.riffle.internal.save.StateReader;
import dev.riffle.internal.serial.SaveForm;
import dev.riffle.random.Randomness;
import java.util.List;
import java.util.function.Function;

/** Saves and restores containers, decks and shuffle bags. The class's name is permanent. */
final class ContainerSaver extends Saver {
  private static final long serialVersionUID = 1;

  static final ContainerSaver INSTANCE = new ContainerSaver();

  private static final List<SavedClass<?>> CLASSES =
      find(
          ContainerSaver.class,
          forEachElementType(
              "RandomList",
              "RandomSet",
              "RandomSlotMap",
              "WeightedBag",
              "RandomMap",
              "WeightedMap",
              "ShuffleBag"),
          "Deck");

  @Override
  public List<SavedClass<?>> classes() {
    return CLASSES;
  }

  static List<Object> olderProxies() {
    return List.of(new SerialForm(), new ShuffleBagForm());
  }

  /** Returns how to save and restore the containers that a constructor makes. */
  static SavedClass<Slots> savedClassOf(Function<Randomness, Slots> constructor) {
    Kind kind = constructor.apply(Randomness.seeded(0)).kind();
    return new SavedClass<>(
        kind.name(), kind.type(), container -> save(container, false), save -> restore(kind, save));
  }

  /** Returns a container's proxy. It keeps any columns, whose type need not be serializable. */
  static Object formOf(Slots container) {
    return new SaveForm(INSTANCE, save(container, true));
  }

  private static Save save(Slots container, boolean keepColumns) {
    var parts = new SavedParts(container.parts());
    return new Save(
        container.kind().name(), container.factory(), 0, parts.entries(keepColumns), parts.state());
  }

  private static Slots restore(Kind kind, Save save) {
    Object maker = save.factory() != null ? save.factory() : kind;
    StateReader in = save.state() == null ? null : save.readState();
    Slots container =
        in == null
            ? Slots.empty(maker, Randomness.unseeded())
            : Slots.empty(maker, ContainerRandom.restore(in));
    if (!kind.type().isInstance(container)) {
      throw new IllegalArgumentException(
          "the state is of a " + kind.name() + ", not of a " + container.getClass().getName());
    }
    container.ensureCapacity(save.entries().size);
    new SavedParts(container.parts())
        .restore(inLayoutOf(container, save), in, container::ownWeight);
    return container;
  }

  /**
   * Turns columns into objects, if a generated container has come to hold its type by reference.
   */
  private static Save inLayoutOf(Slots container, Save save) {
    Entries stored = save.entries();
    ContainerFactory factory = container.factory();
    Columns<?> columns = factory == null ? null : factory.columns();
    ColumnStore<?> store = columns == null ? null : new ColumnStore<>(columns);
    if (store == null || !store.schema().equals(stored.schema)) {
      return save;
    }
    store.resize(stored.size);
    ColumnCopies.copyFirst(stored.columns, store.arrays(), stored.size);
    var objects = new Entries(store.toArray(stored.size));
    objects.handles = stored.handles;
    objects.weights = stored.weights;
    objects.mayHaveBecomeEqual = stored.mayHaveBecomeEqual;
    return new Save(save.kind(), save.factory(), save.setting(), objects, save.state());
  }
}
