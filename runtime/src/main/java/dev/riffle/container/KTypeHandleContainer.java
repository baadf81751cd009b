package dev.riffle.container;

import static dev.riffle.processor.template.Form.OBJECT;

import dev.riffle.api.HandleConsumer;
import dev.riffle.api.SlotMap;
import dev.riffle.internal.Elements;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.Objects;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The operations by handle, which slot maps and weighted bags share. As with {@link
 * KTypeContainer}, programs have no use for its name.
 *
 * @param <KType> the type of the elements
 */
@Template
public abstract class KTypeHandleContainer<KType> extends KTypeContainer<KType>
    implements SlotMap<KType> {
  private static final long serialVersionUID = 1;

  KTypeHandleContainer(Randomness randomness) {
    super(randomness);
  }

  @Only(OBJECT)
  KTypeHandleContainer(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness, factory, columns);
  }

  abstract Handles keys();

  @Override
  public long insert(KType value) {
    stage(value);
    return insertStaged();
  }

  /** Takes in the element in the spare slot, and returns its handle. */
  final long insertStaged() {
    keys().accepts(size);
    long handle = keys().at(size);
    commit(nextPlace());
    return handle;
  }

  @Override
  public KType get(long handle) {
    return store.get(keys().slotOf(handle));
  }

  @Override
  public KType set(long handle, KType value) {
    int slot = keys().slotOf(handle);
    KType old = store.get(slot);
    store.set(slot, Elements.checked(value));
    return old;
  }

  @Override
  public KType erase(long handle) {
    return take(keys().slotOf(handle));
  }

  @Override
  public boolean containsHandle(long handle) {
    return keys().find(handle) >= 0;
  }

  @Override
  public long pickHandle() {
    return keys().at(pickSlot());
  }

  @Override
  public LongStream handles() {
    return slotStream().mapToLong(keys()::at);
  }

  @Override
  public void forEachEntry(HandleConsumer<? super KType> action) {
    Objects.requireNonNull(action, "action");
    for (var walk = new Walk(this); walk.hasNext(); ) {
      int slot = walk.nextInt();
      action.accept(keys().at(slot), store.get(slot));
    }
  }
}
