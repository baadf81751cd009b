package dev.riffle.container.traversal;

import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.SlotCounter;
import dev.riffle.iterator.internal.ContainerIterator;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The iterator of the shuffle-on-insert mode. It scans the slots in a loop that the JIT can reduce
 * to one over an array. A {@link SlotIterator} takes over from the first removal on.
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeScanIterator<KType> implements Iterator<KType>, ContainerIterator {
  private final Parts parts;
  private final SlotCounter counter;
  private final KTypeStore<KType> store;
  private final int expectedModCount;
  private int position;

  /** The scan stops at this slot. It becomes 0 when the slot iterator takes over. */
  private int end;

  private @Nullable SlotIterator slotIterator;

  public KTypeScanIterator(KTypeStore<KType> store, Parts parts) {
    this.parts = parts;
    counter = parts.counter;
    this.store = store;
    expectedModCount = counter.modCount;
    end = counter.size;
  }

  @Override
  public boolean hasNext() {
    return position < end
        || (slotIterator != null ? slotIterator.hasNext() : counter.modCount != expectedModCount);
  }

  @Override
  @PrimitiveName("nextKType")
  public KType next() {
    if (position < end && counter.modCount == expectedModCount) {
      return store.get(position++);
    }
    return store.get(slotIterator().nextInt());
  }

  @Override
  public void remove() {
    slotIterator().remove();
  }

  private SlotIterator slotIterator() {
    if (slotIterator == null) {
      counter.checkUnchanged(expectedModCount);
      slotIterator = SlotIterator.afterScanning(parts, position);
      end = 0;
    }
    return slotIterator;
  }
}
