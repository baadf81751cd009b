package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.api.HandleConsumer;
import dev.riffle.api.SlotMap;
import dev.riffle.container.storage.Handles;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.traversal.SlotIterator;
import dev.riffle.internal.Elements;
import dev.riffle.internal.json.JsonRefusals;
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
 * @hidden
 */
@Template
public abstract class KTypeHandleContainer<KType> extends KTypeContainer<KType>
    implements SlotMap<KType> {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  final Handles handles = new Handles(random.nextLong());

  KTypeHandleContainer(Randomness randomness) {
    super(randomness);
  }

  @Only(OBJECT)
  KTypeHandleContainer(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness, factory, columns);
  }

  @Override
  public long insert(KType value) {
    Elements.checked(value);
    makeRoom();
    int place = random.place(size());
    store.insert(size(), place, value);
    return handles.insert(counter.grow(), place);
  }

  @Override
  public boolean add(KType value) {
    insert(value);
    return true;
  }

  @Override
  public KType get(long handle) {
    return store.get(handles.slotOf(handle));
  }

  @Override
  public KType set(long handle, KType value) {
    int slot = handles.slotOf(handle);
    KType old = store.get(slot);
    store.set(slot, Elements.checked(value));
    return old;
  }

  @Override
  public KType erase(long handle) {
    return KTypeDraws.take(this, store, handles.slotOf(handle));
  }

  @Override
  public boolean containsHandle(long handle) {
    return handles.find(handle) >= 0;
  }

  @Override
  public long pickHandle() {
    return handles.at(pickSlot());
  }

  @Override
  public LongStream handles() {
    return slotStream().mapToLong(handles::at);
  }

  @Override
  public void forEachEntry(HandleConsumer<? super KType> action) {
    Objects.requireNonNull(action, "action");
    for (var slotIterator = new SlotIterator(parts()).toTheEnd(); slotIterator.hasNext(); ) {
      int slot = slotIterator.nextInt();
      action.accept(handles.at(slot), store.get(slot));
    }
  }

  @Override
  Parts parts() {
    return super.parts().with(handles);
  }

  @SuppressWarnings("MissingOverride")
  @JsonValue
  Object toJson() {
    throw JsonRefusals.refusal(this, "handles and any weights");
  }
}
