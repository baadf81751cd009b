package dev.riffle.iterator.internal;

import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Supplier;

/**
 * The iterator of a span.
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeWindowIterator<KType> implements Iterator<KType> {
  private final KTypeWindow<KType> window;
  private int index;

  KTypeWindowIterator(KTypeWindow<KType> window) {
    this.window = window;
  }

  /** Returns the number of elements that are still to come. */
  public int remaining() {
    return window.size() - index;
  }

  @Override
  public boolean hasNext() {
    return index < window.size();
  }

  @Override
  @PrimitiveName("nextKType")
  public KType next() {
    if (!hasNext()) {
      throw atEnd();
    }
    return window.get(index++);
  }

  private static NoSuchElementException atEnd() {
    return new NoSuchElementException("the traversal is at its end");
  }

  /**
   * Returns a supplier of up to {@code most} further elements as they are now, whatever is then
   * written to the span. Each element that it gives moves this iterator on.
   */
  public Supplier<KType> fromCopy(int most) {
    int first = index;
    KType[] copy = window.subWindow(first, first + Math.min(most, remaining())).snapshot();
    return () -> {
      if (index - first == copy.length) {
        throw atEnd();
      }
      return copy[index++ - first];
    };
  }
}
