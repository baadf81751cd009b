package dev.riffle.container.traversal;

import dev.riffle.container.storage.Extent;
import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.Parts;
import dev.riffle.internal.ContainerIterator;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.Iterator;

/**
 * The elements in a fresh order. A {@link Walk} finds the slots, many at a time, and takes over
 * from the first removal on.
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeWalkIterator<KType> implements Iterator<KType>, ContainerIterator {
  private final Extent extent;
  private final KTypeStore<KType> store;
  private final Walk walk;
  private final int end;
  private int expectedModCount;
  private int[] slots;
  private int position;

  public KTypeWalkIterator(KTypeStore<KType> store, Parts parts) {
    extent = parts.extent;
    this.store = store;
    expectedModCount = extent.modCount;
    end = extent.size;
    walk = new Walk(parts);
    walk.findSlots();
    slots = walk.known();
  }

  @Override
  public boolean hasNext() {
    return position < end || extent.modCount != expectedModCount;
  }

  @Override
  @PrimitiveName("nextKType")
  public KType next() {
    int at = position;
    int slot = at < slots.length && extent.modCount == expectedModCount ? slots[at] : step();
    position = at + 1;
    return store.get(slot);
  }

  private int step() {
    walk.skipTo(position);
    int slot = walk.nextInt();
    slots = walk.known();
    return slot;
  }

  @Override
  public void remove() {
    walk.skipTo(position);
    walk.remove();
    slots = walk.known();
    expectedModCount = extent.modCount;
  }
}
