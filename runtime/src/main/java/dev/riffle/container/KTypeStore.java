package dev.riffle.container;

import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Template;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Holds the KType value of each slot of a container.
 *
 * @param <KType> the type of the elements
 */
@Template
abstract class KTypeStore<KType> {
  /** Returns the element in a slot. */
  protected abstract KType get(int slot);

  /** Puts an element in a slot. */
  protected abstract void set(int slot, KType value);

  /** Exchanges the contents of two slots, which may be the same one. */
  protected abstract void swap(int i, int j);

  /** Changes the number of slots, keeping the contents. */
  protected abstract void resize(int capacity);

  /**
   * Lets go of the references in the slots from {@code from} up to but not including {@code to}.
   */
  protected abstract void release(int from, int to);

  /** Returns whether the element in a slot equals a value. */
  protected abstract boolean holds(int slot, @AsElement @Nullable Object value);

  /** Returns whether the elements in two slots are equal. */
  protected abstract boolean sameSlots(int i, int j);

  /** Returns a hash of a value. Equal values have equal hashes. */
  protected abstract long hash(@AsElement @Nullable Object value);

  /** Returns what {@link #hash} gives for the element in a slot. */
  protected abstract long hashSlot(int slot);

  /** Returns the arrays in which the slots are stored. */
  protected abstract Object[] arrays();

  /** Returns a description of the arrays, which serialized data must match. */
  protected abstract String schema();

  /** Checks a slot that was read from a stream. */
  abstract void validate(int slot);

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

  /** Extends the random order of the first {@code done} slots to {@code size}, if it can. */
  boolean tryShuffle(int done, int size, RandomGenerator engine) {
    return false;
  }
}
