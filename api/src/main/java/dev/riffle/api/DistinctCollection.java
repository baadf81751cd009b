package dev.riffle.api;

import java.util.Set;

/**
 * A random collection that is also a {@link Set}: the type of a random set of objects, and of the
 * boxed view of a primitive one.
 *
 * @param <E> the type of the elements
 */
public interface DistinctCollection<E> extends RandomCollection<E>, Set<E> {
  @Override
  default DistinctCollection<E> copy() {
    throw Defaults.lacks(this, "copy");
  }

  @Override
  default DistinctCollection<E> copy(long seed) {
    throw Defaults.lacks(this, "copy");
  }

  @Override
  default DistinctCollection<E> snapshot() {
    throw Defaults.lacks(this, "snapshot");
  }
}
