package dev.riffle.api;

import dev.riffle.processor.template.Template;
import java.util.NoSuchElementException;
import java.util.stream.LongStream;

/**
 * A random collection in which each element has a <i>handle</i>: a {@code long} that finds the
 * element in constant time. The handle stays valid until the element is removed, even after growth,
 * reshuffling or a save.
 *
 * <p>A container never gives out a handle twice, and never gives out 0. A method that needs a valid
 * handle throws {@link NoSuchElementException} for any other.
 *
 * <p>Handles follow from the seed and the calls, so two containers with one seed, or a copy and its
 * original, may give out the same ones. A handle of any other container is mistaken for a valid one
 * with a probability of only size / 2^64.
 *
 * @param <KType> the type of the elements
 */
@Template(nested = true)
public interface KTypeSlotMap<KType> extends KTypeRandomCollection<KType> {
  /** Adds a value, even one that is there already, and returns its handle. */
  long insert(KType value);

  /** Returns the element that has a handle. */
  KType get(long handle);

  /** Replaces the element that has a handle, and returns the old one. Iterators stay valid. */
  KType set(long handle, KType value);

  /** Removes and returns the element that has a handle. */
  KType erase(long handle);

  /** Returns whether an element has the handle. */
  boolean containsHandle(long handle);

  /**
   * Returns the handle of an element that is chosen as by {@link #pick()}.
   *
   * @throws NoSuchElementException if there is nothing to pick
   */
  long pickHandle();

  /** Returns the handles, in the order of a traversal. */
  LongStream handles();

  /** Passes each handle and its element to an action, and allocates nothing for them. */
  void forEachEntry(KTypeHandleConsumer<? super KType> action);

  @Override
  default KTypeSlotMap<KType> copy() {
    throw KTypeDefaults.lacks(this, "copy");
  }

  @Override
  default KTypeSlotMap<KType> copy(long seed) {
    throw KTypeDefaults.lacks(this, "copy");
  }

  @Override
  default KTypeSlotMap<KType> snapshot() {
    throw KTypeDefaults.lacks(this, "snapshot");
  }
}
