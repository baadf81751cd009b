package dev.riffle.container.traversal;

import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.SlotCounter;
import dev.riffle.iterator.internal.ContainerIterator;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.Iterator;

/**
 * The iterator of the shuffle-on-iteration mode. A {@link SlotIterator} finds the slots, many at a
 * time, and takes over from the first removal on.
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeShuffledIterator<KType> implements Iterator<KType>, ContainerIterator {
  private final SlotCounter counter;
  private final KTypeStore<KType> store;
  private final SlotIterator slotIterator;
  private final int end;
  private int expectedModCount;
  private int[] slots;
  private int position;

  public KTypeShuffledIterator(KTypeStore<KType> store, Parts parts) {
    counter = parts.counter;
    this.store = store;
    expectedModCount = counter.modCount;
    end = counter.size;
    slotIterator = new SlotIterator(parts);
    slotIterator.findSlots();
    slots = slotIterator.known();
  }

  @Override
  public boolean hasNext() {
    return position < end || counter.modCount != expectedModCount;
  }

  @Override
  @PrimitiveName("nextKType")
  public KType next() {
    int at = position;
    int slot = at < slots.length && counter.modCount == expectedModCount ? slots[at] : step();
    position = at + 1;
    return store.get(slot);
  }

  private int step() {
    slotIterator.skipTo(position);
    int slot = slotIterator.nextInt();
    slots = slotIterator.known();
    return slot;
  }

  @Override
  public void remove() {
    slotIterator.skipTo(position);
    slotIterator.remove();
    slots = slotIterator.known();
    expectedModCount = counter.modCount;
  }
}
