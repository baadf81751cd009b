package dev.riffle.iterator.internal;

import dev.riffle.processor.template.Template;

/**
 * An array and an offset into it, at which a range of elements starts.
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeArraySlice<KType> {
  public final KType[] array;
  public final int offset;

  public KTypeArraySlice(KType[] array, int offset) {
    this.array = array;
    this.offset = offset;
  }

  /** Reverses the first {@code count} elements. */
  public void reverse(int count) {
    swapEnds(count, 0, count / 2);
  }

  /** Does the swaps of {@link #reverse} for a range of the first half's indices. */
  public void swapEnds(int count, int from, int to) {
    int last = offset + count - 1;
    for (int i = from; i < to; i++) {
      KType held = array[offset + i];
      array[offset + i] = array[last - i];
      array[last - i] = held;
    }
  }
}
