package dev.riffle.container;

import dev.riffle.container.order.LazyShuffle;
import dev.riffle.container.order.SlotOrder;
import dev.riffle.internal.Bounded;
import dev.riffle.internal.NotInlined;
import dev.riffle.internal.Sizes;
import dev.riffle.random.Randomness;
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
// operation touches. Rows hold the contents. All but lists have a SlotIndex that follows each move.
//
// In on-insert mode the slots always hold a uniform permutation. Adding is one step of a
// Fisher-Yates shuffle. Removing is that step undone, which is fair provided the element was not
// chosen for its position; where it may have been, the remaining elements are mixed again.
//
// An element is added in two steps, so that a failure leaves no trace: it is written to the spare
// slot that stage() returns, and commit() then makes it count.
//
// In a long run of adds, a list or set only appends, and owes the swaps. Whatever looks at the
// slots calls settle() first, which makes them in one fast loop. The result is that of swapping at
// once, so no order depends on when that is. On iteration a run owes nothing, but a traversal must
// still end it, since the adds within a run need not count as changes.

/**
 * What every container does, whatever it holds. Programs have no use for its name: it is public
 * because compilers infer it as the common type of two containers.
 */
public abstract class Slots implements Serializable {
  private static final long serialVersionUID = 1;

  /** Swaps are put off after this many adds in a row, which repay the lock that settling takes. */
  static final int RUN = 16;

  final transient Shuffler shuffler;

  private transient volatile boolean owesSwaps;
  private transient int owedFrom;

  /** The size from which swaps are put off. Only a new high counts, so churn puts off nothing. */
  private transient int deferAt;

  /** Below this size, there is room, and adding only appends. */
  transient int appendEnd;

  /** The size from which an add needs to grow or to start putting off swaps. */
  private transient int checkpoint;

  transient @Nullable SlotIndex index;
  transient int size;
  transient int modCount;
  private transient int capacity;

  Slots(Randomness randomness) {
    shuffler = new Shuffler(randomness);
    swapAtOnceUntil(RUN);
  }

  /** Ends any run. A limit that has overflowed is never reached. */
  private void swapAtOnceUntil(int limit) {
    deferAt = shuffler.supplied || limit < 0 ? Integer.MAX_VALUE : limit;
    setLimits(false);
    owesSwaps = false;
  }

  private void setLimits(boolean owing) {
    checkpoint = Math.min(capacity, deferAt);
    appendEnd = owing ? capacity : 0;
  }

  final void settle() {
    if (owesSwaps) {
      catchUp();
    }
  }

  private void catchUp() {
    // Threads that only read may share a container, so several may get here at once.
    synchronized (shuffler) {
      if (owesSwaps && !shuffler.onIteration) {
        rows().place(owedFrom, size, shuffler.places);
        if (index != null) {
          index.place(owedFrom, shuffler.places);
        }
        shuffler.places.skip(size - owedFrom);
      }
      swapAtOnceUntil(size + RUN);
    }
  }

  /** Gets ready for elements that the caller appends, and then places by itself. */
  final void beginBulk(int count) {
    settle();
    swapAtOnceUntil(Math.max(deferAt, size + count));
  }

  /** Returns the order of the next traversal, or null for that of the storage. */
  final @Nullable SlotOrder traversal() {
    settle();
    return shuffler.forTraversal(size);
  }

  abstract Rows rows();

  /** Is left to each element type, so that the JIT sees few kinds of store at the call. */
  abstract void swapRows(int i, int j);

  /** Moves the last element to a slot, and lets go of the one that was there. */
  abstract void removeRow(int slot, int last);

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

  private void shrinkTo(int newSize) {
    size = newSize;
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
    settle();
    rows().release(0, size);
    if (index != null) {
      index.clear();
    }
    shrinkTo(0);
    swapAtOnceUntil(RUN);
  }

  /** Puts the elements in a fresh order. Traversals that are under way then fail fast. */
  public final void reshuffle() {
    settle();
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
    setLimits(owesSwaps);
    if (index != null) {
      index.resize(newCapacity);
    }
    resizeRows(newCapacity);
    capacity = newCapacity;
    setLimits(owesSwaps);
  }

  void resizeRows(int newCapacity) {
    rows().resize(newCapacity);
  }

  final void reserve(int count) {
    ensureCapacity(Sizes.afterAdding(size, count, maxSize()));
  }

  /** Returns the spare slot, which is the one after the last element. */
  final int stage() {
    if (size >= checkpoint) {
      Rarely.passCheckpoint(this);
    }
    return size;
  }

  private void passCheckpoint() {
    reserve(1);
    if (size >= deferAt) {
      deferAt = Integer.MAX_VALUE;
      owedFrom = size;
      // Elements with handles are placed at once, since each use of a handle would settle.
      owesSwaps = !(index instanceof Handles);
      setLimits(owesSwaps);
    }
  }

  private static final class Rarely extends NotInlined {
    private static final long serialVersionUID = 1;

    static void passCheckpoint(Slots slots) {
      slots.passCheckpoint();
    }
  }

  /** Returns the slot for the next element. It is chosen first, since a generator may throw. */
  final int nextPlace() {
    return size < appendEnd || shuffler.onIteration ? size : shuffler.place(size + 1);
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
      index.enter(place);
    }
    if (place != size) {
      swapRows(size, place);
    }
    size++;
    modCount++;
  }

  /** Takes in the elements that were written to the slots after the last. */
  final void commitAll(int count) {
    beginBulk(count);
    size += count;
    modCount++;
    mixIn(size - count);
  }

  /** Returns all arrays that have an entry for each slot. */
  private Object[] arrays() {
    List<Object> arrays = new ArrayList<>(Arrays.asList(rows().arrays()));
    if (index != null) {
      index.addArraysTo(arrays);
    }
    return arrays.toArray();
  }

  /** Extends the random order of the first {@code done} slots to all. */
  final void mixIn(int done) {
    if (shuffler.onIteration) {
      return;
    }
    Object[] arrays = arrays();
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
    // No swap is owed here, but an add that was refused may have begun a run.
    settle();
    removeRow(slot, size - 1);
    if (index != null) {
      index.remove(slot);
    }
    shrinkTo(size - 1);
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

  private int nonEmptySize() {
    settle();
    if (size == 0) {
      throw new NoSuchElementException("the container is empty");
    }
    return size;
  }

  /** Returns an order whose first {@code count} slots are a sample. */
  SlotOrder sampleSlots(int count) {
    settle();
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
