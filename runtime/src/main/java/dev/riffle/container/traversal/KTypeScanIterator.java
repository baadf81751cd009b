package dev.riffle.container.traversal;

import dev.riffle.container.storage.Extent;
import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.Parts;
import dev.riffle.internal.ContainerIterator;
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
public final class KTypeScanIterator<KType> implements Iterator<KType>, ContainerIterator {
  private final Parts parts;
  private final Extent extent;
  private final KTypeStore<KType> store;
  private final int expectedModCount;
  private int position;

  /** Is 0 once there is a walk. */
  private int end;

  private @Nullable Walk walk;

  public KTypeScanIterator(KTypeStore<KType> store, Parts parts) {
    this.parts = parts;
    extent = parts.extent;
    this.store = store;
    expectedModCount = extent.modCount;
    end = extent.size;
  }

  @Override
  public boolean hasNext() {
    return position < end || (walk != null ? walk.hasNext() : extent.modCount != expectedModCount);
  }

  @Override
  @PrimitiveName("nextKType")
  public KType next() {
    if (position < end && extent.modCount == expectedModCount) {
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
      extent.checkUnchanged(expectedModCount);
      walk = Walk.afterScanning(parts, position);
      end = 0;
    }
    return walk;
  }
}
