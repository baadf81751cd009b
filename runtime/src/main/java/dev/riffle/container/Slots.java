package dev.riffle.container;

import dev.riffle.internal.Bounded;
import dev.riffle.internal.Sizes;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

// A container keeps its elements in slots 0 to size - 1, and this class decides which slot each
// operation touches. Rows hold the contents. All but lists have a SlotIndex, which follows each
// move.
//
// In on-insert mode the slots always hold a uniform permutation. Adding is one step of a
// Fisher-Yates
// shuffle. Removing is that step undone, which is fair provided the element was not chosen for its
// position; where it may have been, the remaining elements are mixed again.
//
// An element is added in two steps, so that a failure leaves no trace: it is written to the spare
// slot that stage() returns, and commit() then makes it count.

/**
 * What every container does, whatever it holds. Programs have no use for its name: it is public
 * because compilers infer it as the common type of two containers.
 */
public abstract class Slots implements Serializable {
  private static final long serialVersionUID = 1;

  final transient Shuffler shuffler;

  /** The engine, where it is the default kind and places new elements: a short cut for add. */
  private final transient @Nullable SplitMix64 placer;

  transient @Nullable SlotIndex index;
  transient int size;
  transient int modCount;
  private transient int capacity;

  Slots(Randomness randomness) {
    shuffler = new Shuffler(randomness);
    placer = !shuffler.onIteration && shuffler.engine instanceof SplitMix64 fast ? fast : null;
  }

  abstract Rows rows();

  /** Is left to each element type, so that the JIT sees few kinds of store at the call. */
  abstract void swapRows(int i, int j);

  /** Returns what makes an empty container of this class when a serialized one is read. */
  abstract Object serialKind();

  final int maxSize() {
    return index == null ? Sizes.MAX : SlotIndex.MAX_SIZE;
  }

  /** Exchanges the contents of two slots, which may be the same one. */
  final void swap(int i, int j) {
    swapRows(i, j);
    if (index != null) {
      index.swap(i, j);
    }
  }

  private void truncate(int from) {
    rows().release(from, size);
    if (index != null) {
      index.truncate(from);
    }
    size = from;
    modCount++;
  }

  /** Returns the number of elements. */
  public final int size() {
    return size;
  }

  /** Returns whether there are no elements. */
  public final boolean isEmpty() {
    return size == 0;
  }

  /** Removes all elements, and keeps the room they had. */
  public final void clear() {
    truncate(0);
  }

  /** Puts the elements in a fresh order. Traversals that are under way then fail fast. */
  public final void reshuffle() {
    modCount++;
    mixIn(0);
  }

  /** Makes room for {@code needed} elements in all. Room at least doubles when it grows. */
  public final void ensureCapacity(int needed) {
    if (Sizes.check(needed, maxSize()) > capacity) {
      setCapacity(Sizes.grow(capacity, needed, maxSize()));
    }
  }

  /** Gives back the memory that is held for elements to come. */
  public final void trimToSize() {
    setCapacity(size);
  }

  private void setCapacity(int newCapacity) {
    // If memory runs out partway, every array still has at least this many slots.
    capacity = Math.min(capacity, newCapacity);
    if (index != null) {
      index.resize(newCapacity);
    }
    rows().resize(newCapacity);
    capacity = newCapacity;
  }

  final void reserve(int count) {
    ensureCapacity(Sizes.afterAdding(size, count, maxSize()));
  }

  /** Returns the spare slot, which is the one after the last element. */
  final int stage() {
    if (size == capacity) {
      reserve(1);
    }
    return size;
  }

  /** Returns the slot for the next element. It is chosen first, since a generator may throw. */
  final int nextPlace() {
    return placer != null ? Bounded.below(placer, size + 1, placer.nextInt()) : otherPlace();
  }

  private int otherPlace() {
    return shuffler.onIteration ? size : shuffler.below(size + 1);
  }

  /** Returns whether the element in the spare slot may come in; if not, it is let go. */
  final boolean accepts() {
    if (index == null || index.accepts(size)) {
      return true;
    }
    rows().release(size, size + 1);
    return false;
  }

  /** Takes in the element in the spare slot if it may come in, and returns whether it did. */
  final boolean commitStaged() {
    boolean accepted = accepts();
    if (accepted) {
      commit(nextPlace());
    }
    return accepted;
  }

  /** Takes in the accepted element in the spare slot, at a place that {@link #nextPlace} gave. */
  final void commit(int place) {
    if (index != null) {
      index.enter();
    }
    swap(size, place);
    size++;
    modCount++;
  }

  /** Takes in the elements that were written to the slots after the last. */
  final void commitAll(int count) {
    size += count;
    modCount++;
    mixIn(size - count);
  }

  /** Extends the random order of the first {@code done} slots to all. */
  final void mixIn(int done) {
    if (shuffler.onIteration) {
      return;
    }
    List<Object> arrays = new ArrayList<>(Arrays.asList(rows().arrays()));
    if (index != null) {
      index.addArraysTo(arrays);
    }
    // An index has to catch up with every slot afterwards, which a few new elements do not repay.
    if ((index == null || done <= size / 2) && ArrayShuffles.canShuffle(arrays, shuffler.engine)) {
      ArrayShuffles.shuffle(arrays, done, size, shuffler.engine);
      if (index != null) {
        index.relink();
      }
      return;
    }
    for (int slot = Math.max(done, 1); slot < size; slot++) {
      swap(slot, shuffler.below(slot + 1));
    }
  }

  final void removeAt(int slot) {
    swap(slot, size - 1);
    truncate(size - 1);
  }

  /** Tests each slot once, in the order of a traversal, and then removes those that passed. */
  final boolean removeSlots(IntPredicate test) {
    var doomed = new BitSet();
    for (var walk = new Walk(this); walk.hasNext(); ) {
      int slot = walk.nextInt();
      if (test.test(slot)) {
        doomed.set(slot);
      }
    }
    if (doomed.isEmpty()) {
      return false;
    }
    for (int slot = doomed.length() - 1; slot >= 0; slot = doomed.previousSetBit(slot - 1)) {
      removeAt(slot);
    }
    // A test with state, such as "the first of each value", chooses by position.
    mixIn(0);
    return true;
  }

  int pickSlot() {
    return shuffler.below(nonEmptySize());
  }

  int pickSlot(RandomGenerator generator) {
    return Bounded.below(generator, nonEmptySize());
  }

  final int nonEmptySize() {
    if (size == 0) {
      throw new NoSuchElementException("the container is empty");
    }
    return size;
  }

  /** Returns an order whose first {@code count} slots are a sample. */
  SlotOrder sampleSlots(int count) {
    return new LazyShuffle(size, shuffler::below);
  }

  final void checkUnchanged(int expectedModCount) {
    if (modCount != expectedModCount) {
      throw new ConcurrentModificationException("the container changed during a traversal");
    }
  }

  /** Returns the slots of a traversal that starts when the stream is consumed. */
  final IntStream slotStream() {
    return StreamSupport.intStream(
        () -> new SlotSpliterator(this), SlotSpliterator.CHARACTERISTICS, false);
  }

  /** Returns the proxy that is serialized in place of this container. */
  protected final Object writeReplace() {
    return new SerialForm(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    readObjectNoData();
  }

  private void readObjectNoData() throws InvalidObjectException {
    throw new InvalidObjectException("a container can be read only through its serial proxy");
  }
}
