package dev.riffle.container.storage;

import org.jspecify.annotations.Nullable;

/**
 * The parts of a container, as serializing and copying see them.
 *
 * @param keys the elements, or the keys of a map
 * @param values the values of a map, if they are not weights
 */
public record Parts(
    Rows keys,
    @Nullable KeyIndex index,
    @Nullable Rows values,
    @Nullable Handles handles,
    @Nullable Weights weights) {
  /** Fills these parts, which are empty and have just the room, from others of the same kind. */
  public void copyFrom(Parts other, int size) {
    keys.copyFrom(other.keys, size);
    if (index != null) {
      index.resize(keys, size, size);
    }
    if (values != null && other.values != null) {
      values.copyFrom(other.values, size);
    }
    if (handles != null && other.handles != null) {
      handles.copyFrom(other.handles, size);
    }
    for (int slot = 0; weights != null && other.weights != null && slot < size; slot++) {
      weights.restore(slot, other.weights.get(slot));
    }
  }
}
