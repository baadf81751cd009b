package dev.riffle.container;

import dev.riffle.container.order.Walk;
import dev.riffle.container.storage.KTypeStore;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.Iterator;

/**
 * The elements of a walk. As a class of its own, it does not slow the loops over a scan.
 *
 * @param <KType> the type of the elements
 */
@Template
final class KTypeWalkIterator<KType> implements Iterator<KType> {
  private final KTypeStore<KType> store;
  private final Walk walk;

  KTypeWalkIterator(KTypeStore<KType> store, Walk walk) {
    this.store = store;
    this.walk = walk;
  }

  @Override
  public boolean hasNext() {
    return walk.hasNext();
  }

  @Override
  @PrimitiveName("nextKType")
  public KType next() {
    return store.get(walk.nextInt());
  }

  @Override
  public void remove() {
    walk.remove();
  }
}
