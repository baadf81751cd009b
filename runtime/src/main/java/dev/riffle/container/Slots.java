package dev.riffle.container;

import dev.riffle.container.boxed.SlotAccess;
import dev.riffle.container.order.Chance;
import dev.riffle.container.order.Samples;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.traversal.SlotSpliterator;
import dev.riffle.container.traversal.Walk;
import dev.riffle.internal.Bounded;
import dev.riffle.internal.Sizes;
import dev.riffle.random.Randomness;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

// A container keeps its elements in slots 0 to size - 1 of its parts. On insert, the slots always
// hold a uniform permutation. Adding is one step of a Fisher-Yates shuffle. Removing is that step
// undone, which is fair provided the element was not chosen for its position; where it may have
// been, the remaining elements are mixed again.
//
// No field of a container or a part is transient, and none is reached by two paths, so a serializer
// that copies fields makes a whole copy.

/**
 * What every container does, whatever it holds. Programs have no use for its name: it is public
 * because compilers infer it as the common type of two containers.
 */
public abstract class Slots implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  final Chance chance;

  int size;
  int capacity;
  int modCount;

  Slots(Randomness randomness) {
    chance = new Chance(randomness);
  }

  abstract int maxSize();

  /** Exchanges the contents of two slots, which may be the same one, in every part. */
  abstract void swap(int i, int j);

  /** Removes the element in a slot from every part, and moves the last one there. */
  abstract void removeAt(int slot);

  /** Gives every part a number of slots that is at least the size. */
  abstract void resize(int newCapacity);

  /** Empties every part. */
  abstract void release();

  abstract Parts parts();

  /** Returns the name of the public class, or the factory of a generated one. */
  abstract Object origin();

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
    release();
    size = 0;
    modCount++;
  }

  /** Puts the elements in a fresh order. Traversals that are under way then fail fast. */
  public final void reshuffle() {
    planMix(0, size).run();
    modCount++;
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
    // If memory runs out partway, every part still has at least this many slots.
    capacity = Math.min(capacity, newCapacity);
    resize(newCapacity);
    capacity = newCapacity;
  }

  /** Makes room for one more element. */
  final void makeRoom() {
    if (size == capacity) {
      reserve(1);
    }
  }

  /** Makes room for {@code count} more elements. */
  final void reserve(int count) {
    ensureCapacity(Sizes.afterAdding(size, count, maxSize()));
  }

  /**
   * Returns the work that extends the random order of the first {@code done} slots to {@code end}.
   * If the generator fails, it does so now and not during that work.
   */
  Runnable planMix(int done, int end) {
    if (chance.onIteration) {
      return () -> {};
    }
    IntUnaryOperator places = chance.places(done, end);
    return () -> {
      for (int slot = done; slot < end; slot++) {
        swap(slot, places.applyAsInt(slot));
      }
    };
  }

  /** Mixes in what an action appends, and returns whether it did append. Adds all or nothing. */
  final boolean addInBulk(Runnable append) {
    int before = size;
    int modCountBefore = modCount;
    Runnable mix;
    try {
      append.run();
      mix = planMix(before, size);
    } catch (Throwable e) {
      while (size > before) {
        removeAt(size - 1);
      }
      modCount = modCountBefore;
      throw e;
    }
    mix.run();
    return size > before;
  }

  /** Tests each slot once, in the order of a traversal, and then removes those that passed. */
  final boolean removeSlots(IntPredicate test) {
    var doomed = new BitSet();
    for (Walk walk = walk().toTheEnd(); walk.hasNext(); ) {
      int slot = walk.nextInt();
      if (test.test(slot)) {
        doomed.set(slot);
      }
    }
    if (doomed.isEmpty()) {
      return false;
    }
    // A test with state, such as "the first of each value", chooses by position.
    Runnable mix = planMix(0, size - doomed.cardinality());
    for (int slot = doomed.length() - 1; slot >= 0; slot = doomed.previousSetBit(slot - 1)) {
      removeAt(slot);
    }
    mix.run();
    return true;
  }

  /** Makes a number of look-ups, and then removes what they found. A look-up that misses is -1. */
  final boolean removeFound(int count, IntUnaryOperator lookUp) {
    int[] slots = IntStream.range(0, count).map(lookUp).filter(slot -> slot >= 0).toArray();
    removeSlots(slots);
    return slots.length > 0;
  }

  /** Removes the elements in slots that were not chosen for their positions. It sorts the array. */
  final void removeSlots(int[] slots) {
    Arrays.sort(slots);
    for (int i = slots.length - 1; i >= 0; i--) {
      if (i == 0 || slots[i - 1] != slots[i]) {
        removeAt(slots[i]);
      }
    }
  }

  /** Returns a slot as a pick does. All are equally likely, unless there are weights. */
  int pickSlot() {
    return chance.below(nonEmptySize());
  }

  int pickSlot(RandomGenerator generator) {
    return Bounded.below(generator, nonEmptySize());
  }

  /** Returns distinct slots as a sample does. */
  int[] sampleSlots(int count) {
    return Samples.of(checkSample(count), size, chance);
  }

  /**
   * Returns a container of this class with the same contents, and a seed that no other copy gets.
   */
  final Slots duplicate() {
    Randomness seeded = Randomness.seeded(chance.nextSeed());
    Slots copy = SerialForm.empty(origin(), chance.onIteration ? seeded.onIteration() : seeded);
    copy.chance.resume(chance.supplied());
    copy.setCapacity(size);
    copy.parts().copyFrom(parts(), size);
    copy.size = size;
    return copy;
  }

  /** Returns the size, or refuses to pick from an empty container. */
  final int nonEmptySize() {
    if (size == 0) {
      throw new NoSuchElementException("the container is empty");
    }
    return size;
  }

  /** Returns the size of a sample, or refuses it. */
  final int checkSample(int count) {
    if (count < 0 || count > size) {
      throw new IllegalArgumentException("cannot sample " + count + " of " + size + " elements");
    }
    return count;
  }

  final Walk walk() {
    return new Walk(slots());
  }

  /** Returns the slots of a traversal that starts when the stream is consumed. */
  final IntStream slotStream() {
    return StreamSupport.intStream(new SlotSpliterator(slots()), false);
  }

  /**
   * Returns this container as traversals and views see it, which keeps those methods out of the
   * API.
   */
  final SlotAccess slots() {
    return new Access(this);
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
