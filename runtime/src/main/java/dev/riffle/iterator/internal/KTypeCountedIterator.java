package dev.riffle.iterator.internal;

import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Supplier;

/**
 * Gives a set number of a supplier's results.
 *
 * @param <KType> the type of the values
 */
@Template
public final class KTypeCountedIterator<KType> implements Iterator<KType> {
  private final Supplier<? extends KType> supplier;
  private int left;

  public KTypeCountedIterator(int count, Supplier<? extends KType> supplier) {
    this.supplier = supplier;
    left = count;
  }

  @Override
  public boolean hasNext() {
    return left > 0;
  }

  @Override
  @PrimitiveName("nextKType")
  public KType next() {
    if (!hasNext()) {
      throw new NoSuchElementException("the values are at their end");
    }
    left--;
    return supplier.get();
  }
}
