package dev.riffle.container.storage;

import dev.riffle.container.order.ContainerRandom;
import dev.riffle.internal.Sizes;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All the parts of one container, and the operations that move a whole slot in each of them. A
 * <i>part</i> holds one thing for every slot: the element, the map value, the index entry, the
 * handle or the weight. Traversals, views and saves work on this class, and so need not know the
 * container's type.
 *
 * <p>A container makes this object whenever it needs one. If it were kept in a field, it would be a
 * second path to each part, which serializers that copy fields would then copy twice.
 */
public final class Parts {
  public final ContainerRandom random;
  public final SlotCounter counter;

  /** The elements, or the keys of a map. */
  public final UntypedStore keys;

  public @Nullable KeyIndex index;

  /** The values of a map, if they are not weights. */
  public @Nullable UntypedStore values;

  public @Nullable Handles handles;
  public @Nullable Weights weights;

  public Parts(ContainerRandom random, SlotCounter counter, UntypedStore keys) {
    this.random = random;
    this.counter = counter;
    this.keys = keys;
  }

  public Parts with(KeyIndex part) {
    index = part;
    return this;
  }

  public Parts with(UntypedStore part) {
    values = part;
    return this;
  }

  public Parts with(Handles part) {
    handles = part;
    return this;
  }

  public Parts with(Weights part) {
    weights = part;
    return this;
  }

  boolean keysAreAlone() {
    return index == null && values == null && handles == null && weights == null;
  }

  /** Returns the most slots that the container can have. */
  public int maxSize() {
    return keysAreAlone() ? Sizes.MAX : Sizes.MAX_WITH_PARTS;
  }

  /** Exchanges the contents of two slots, which may be the same one. */
  public void swap(int i, int j) {
    swapAllButWeights(i, j);
    if (weights != null) {
      weights.swap(i, j);
    }
  }

  void swapAllButWeights(int i, int j) {
    keys.swap(i, j);
    if (index != null) {
      index.swap(i, j);
    }
    if (values != null) {
      values.swap(i, j);
    }
    if (handles != null) {
      handles.swap(i, j);
    }
  }

  /** Removes the element in a slot, and moves the last one there. */
  public void removeAt(int slot) {
    removeFromStores(slot, vacate(slot, counter, index, handles, weights));
  }

  /** Takes back an element that a bulk add has appended, and that has no handle yet. */
  void removeAllButHandle(int slot) {
    removeFromStores(slot, vacate(slot, counter, index, null, weights));
  }

  private void removeFromStores(int slot, int last) {
    keys.remove(slot, last);
    if (values != null) {
      values.remove(slot, last);
    }
  }

  /**
   * Removes a slot from the given parts and from the count, and returns the last slot, which has
   * moved there. The caller makes the same move in its stores, since only it knows their types.
   */
  public static int vacate(
      int slot,
      SlotCounter counter,
      @Nullable KeyIndex index,
      @Nullable Handles handles,
      @Nullable Weights weights) {
    // The handles go first, since only they may allocate, and so fail.
    if (handles != null) {
      handles.remove(slot, counter.size - 1);
    }
    int last = counter.shrink();
    if (index != null) {
      index.remove(slot, last);
    }
    if (weights != null) {
      weights.remove(slot, last);
    }
    return last;
  }

  /** Gives every part a number of slots that is at least the size. */
  public void resize(int capacity) {
    if (index != null) {
      index.resize(keys, counter.size, capacity);
    }
    if (values != null) {
      values.resize(capacity);
    }
    if (handles != null) {
      handles.resize(capacity);
    }
    if (weights != null) {
      weights.resize(counter.size, capacity);
    }
    keys.resize(capacity);
  }

  public void clear() {
    if (handles != null) {
      handles.clear(counter.size);
    }
    if (index != null) {
      index.clear(counter.size);
    }
    if (values != null) {
      values.release(0, counter.size);
    }
    if (weights != null) {
      weights.clear(counter.size);
    }
    keys.release(0, counter.size);
    counter.size = 0;
    counter.modCount++;
  }

  /** Fills these parts, which are empty and have just the room, from others of the same kind. */
  public void copyFrom(Parts other) {
    int size = other.counter.size;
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
    if (weights != null && other.weights != null) {
      weights.copyFrom(other.weights, size);
    }
    counter.size = size;
    counter.modCount = other.counter.modCount;
  }

  /** Makes a number of look-ups, and then removes what they found. A look-up that misses is -1. */
  public boolean removeFound(int count, IntUnaryOperator lookUp) {
    int[] slots = IntStream.range(0, count).map(lookUp).filter(slot -> slot >= 0).toArray();
    removeAll(slots);
    return slots.length > 0;
  }

  /** Removes the elements in slots that were not chosen for their positions. It sorts the array. */
  public void removeAll(int[] slots) {
    Arrays.sort(slots);
    for (int i = slots.length - 1; i >= 0; i--) {
      if (i == 0 || slots[i - 1] != slots[i]) {
        removeAt(slots[i]);
      }
    }
  }
}
