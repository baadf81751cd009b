package dev.riffle.container;

import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.traversal.Traversable;
import dev.riffle.container.traversal.Walk;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Scans a container's slots in a loop that the JIT can reduce to one over an array. A {@link Walk}
 * takes over from the first removal on.
 *
 * @param <KType> the type of the elements
 */
@Template
final class KTypeScanIterator<KType> implements Iterator<KType> {
  private final Slots container;
  private final KTypeStore<KType> store;
  private final int expectedModCount;
  private int position;

  /** Is 0 once there is a walk. */
  private int end;

  private @Nullable Walk walk;

  KTypeScanIterator(KTypeStore<KType> store, Slots container) {
    this.container = container;
    this.store = store;
    expectedModCount = container.modCount;
    end = container.size;
  }

  @Override
  public boolean hasNext() {
    return position < end
        || (walk != null ? walk.hasNext() : container.modCount != expectedModCount);
  }

  @Override
  @PrimitiveName("nextKType")
  public KType next() {
    if (position < end && container.modCount == expectedModCount) {
      return store.get(position++);
    }
    return store.get(walk().nextInt());
  }

  @Override
  public void remove() {
    walk().remove();
  }

  private Walk walk() {
    if (walk == null) {
      Traversable.checkUnchanged(container.modCount, expectedModCount);
      walk = Walk.afterScanning(container.slots(), position);
      end = 0;
    }
    return walk;
  }
}
