package dev.riffle.container;

import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Template;
import org.jspecify.annotations.Nullable;

/**
 * Holds the KType value of each slot of a container.
 *
 * @param <KType> the type of the elements
 */
@Template
abstract class KTypeStore<KType> extends Rows {
  /** Returns the element in a slot. */
  protected abstract KType get(int slot);

  /** Puts an element in a slot. */
  protected abstract void set(int slot, KType value);

  /** Exchanges the contents of two slots, which may be the same one. */
  protected abstract void swap(int i, int j);

  /** Returns whether the element in a slot equals a value. */
  protected abstract boolean holds(int slot, @AsElement @Nullable Object value);

  /** Returns what {@link #hashSlot} would give if a slot held the value. */
  protected abstract long hash(@AsElement @Nullable Object value);

  void setAll(int slot, KType[] source, int from, int to) {
    for (int i = from; i < to; i++) {
      set(slot + i - from, source[i]);
    }
  }

  void copyTo(KType[] target, int count) {
    for (int slot = 0; slot < count; slot++) {
      target[slot] = get(slot);
    }
  }
}
