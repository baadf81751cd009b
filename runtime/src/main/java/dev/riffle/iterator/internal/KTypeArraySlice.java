package dev.riffle.iterator.internal;

import dev.riffle.processor.template.Template;

/**
 * The part of an array that starts at an offset.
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

  /** Does the part of {@link #reverse} that concerns some of the first half's indices. */
  public void swapEnds(int count, int from, int to) {
    int last = offset + count - 1;
    for (int i = from; i < to; i++) {
      KType held = array[offset + i];
      array[offset + i] = array[last - i];
      array[last - i] = held;
    }
  }
}
