package dev.riffle.api;

import dev.riffle.processor.template.Template;
import java.util.NoSuchElementException;
import java.util.stream.LongStream;

/**
 * A random collection in which each element has a handle. The handle finds the element in constant
 * time for as long as it stays in, through growth, reshuffling and serialization.
 *
 * <p>A container never gives out a handle twice, so a dead one stays dead, and none is 0. Handles
 * follow from the seed and the calls, so containers with one seed, or a copy and its original, may
 * give out the same ones. Any other container's handle passes for a live one with a chance of the
 * size over 2^64. A method that needs a live handle throws {@link NoSuchElementException} for any
 * other.
 *
 * @param <KType> the type of the elements
 */
@Template(nested = true)
public interface KTypeSlotMap<KType> extends KTypeRandomCollection<KType> {
  /** Adds a value, even one that is there already, and returns its handle. */
  long insert(KType value);

  /** Returns the element that has a handle. */
  KType get(long handle);

  /** Replaces the element that has a handle, and returns the old one. Traversals go on. */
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
