package dev.riffle.container;

import dev.riffle.container.order.ContainerRandom;
import dev.riffle.container.order.RepeatedPicks;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.PlannedShuffle;
import dev.riffle.container.storage.SlotCounter;
import dev.riffle.container.storage.Weights;
import dev.riffle.container.traversal.SlotIterator;
import dev.riffle.container.traversal.SlotSpliterator;
import dev.riffle.internal.Refusals;
import dev.riffle.internal.Sizes;
import dev.riffle.random.Randomness;
import dev.riffle.random.internal.DistinctSlots;
import dev.riffle.random.internal.GeneratorSource;
import dev.riffle.random.internal.JdkSource;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

// A container keeps its elements in slots 0 to size - 1 of its parts. In the shuffle-on-insert
// mode, the slots always hold a uniform permutation. Adding is one step of a Fisher-Yates shuffle.
// Removing is that step
// undone, which is fair provided the element was not chosen for its position; where it may have
// been, the remaining elements are mixed again.
//
// No part is reached by two paths, so a serializer that copies fields makes a whole copy.

/**
 * The base class of every container. It grows, picks and copies in terms of slots, whatever they
 * hold. Programs have no use for its name: it is public because compilers infer it as the common
 * type of two containers.
 *
 * @hidden
 */
public abstract class Slots implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  final ContainerRandom random;

  @SuppressWarnings("serial")
  final SlotCounter counter = new SlotCounter();

  int capacity;

  Slots(Randomness randomness) {
    random = new ContainerRandom(randomness);
  }

  /** Returns the public class that this container is, or that it was generated from. */
  abstract Kind kind();

  /** Returns all the parts together, for the operations that work on whole slots. */
  abstract Parts parts();

  /**
   * Removes the element in a slot, and moves the last one there. Each class passes its own parts to
   * {@link Parts#vacate}. Asking for them here, by virtual calls, made a draw up to three times
   * slower in a program that uses several kinds of container.
   */
  abstract void removeAt(int slot);

  /** Returns the weights by which this container picks, or null if it has none. */
  @Nullable Weights weights() {
    return null;
  }

  /** Returns the weight that the element in a slot gets if it is given none. */
  double ownWeight(int slot) {
    return 1;
  }

  /** Returns the factory of a generated container, or null for any other. */
  @Nullable ContainerFactory factory() {
    return null;
  }

  /** Returns the number of elements. */
  public final int size() {
    return counter.size;
  }

  /** Returns whether there are no elements. */
  public final boolean isEmpty() {
    return size() == 0;
  }

  /** Removes all elements, and keeps the room they had. */
  public final void clear() {
    parts().clear();
  }

  /**
   * Puts the elements in a fresh order. An iterator that is in use then throws {@code
   * ConcurrentModificationException}.
   */
  public final void reshuffle() {
    new PlannedShuffle(parts(), 0, size()).run();
    counter.modCount++;
  }

  /** Makes room for {@code needed} elements in all. Room at least doubles when it grows. */
  public final void ensureCapacity(int needed) {
    if (needed < 0 || needed > capacity) {
      int most = parts().maxSize();
      setCapacity(Sizes.grow(capacity, Sizes.check(needed, most), most));
    }
  }

  /** Releases the spare capacity, so that memory is held only for the present elements. */
  public final void trimToSize() {
    setCapacity(size());
  }

  private void setCapacity(int newCapacity) {
    // If memory runs out partway, every part still has at least this many slots.
    capacity = Math.min(capacity, newCapacity);
    parts().resize(newCapacity);
    capacity = newCapacity;
  }

  /** Makes room for one more element. */
  final void makeRoom() {
    if (size() == capacity) {
      reserve(1);
    }
  }

  /** Makes room for {@code count} more elements. */
  final void reserve(int count) {
    if (count > capacity - size()) {
      ensureCapacity(Sizes.afterAdding(size(), count, parts().maxSize()));
    }
  }

  /** Returns a random slot. All slots are equally likely, unless there are weights. */
  int pickSlot() {
    return random.below(nonEmptySize());
  }

  /** Picks with a caller's generator. It takes no wrapper, so that a pick allocates nothing. */
  final int pickSlot(RandomGenerator generator) {
    Objects.requireNonNull(generator, "generator");
    Weights weights = weights();
    return weights == null
        ? GeneratorSource.below(generator, nonEmptySize())
        : weights.pickable(size()).slotOf(generator.nextLong());
  }

  final int pickSlot(Random generator) {
    Objects.requireNonNull(generator, "generator");
    Weights weights = weights();
    return weights == null
        ? JdkSource.below(generator, nonEmptySize())
        : weights.pickable(size()).slotOf(generator.nextLong());
  }

  /** Returns the slots of some picks. */
  final int[] pickSlots(int count) {
    if (Sizes.checkCount(count) == 0) {
      return new int[0];
    }
    Weights weights = weights();
    Sizes.check(count, Sizes.MAX);
    return weights == null
        ? RepeatedPicks.withReplacement(count, nonEmptySize(), random)
        : weights.pickMany(count, nonEmptySize(), random);
  }

  /**
   * Returns distinct random slots, by weight if there are weights.
   *
   * @param verb the call that the user made, which a refusal names
   */
  final int[] sampleSlots(int count, String verb) {
    Weights weights = weights();
    Refusals.checkCount(verb, count, size());
    if (weights == null) {
      return DistinctSlots.of(count, size(), random);
    }
    Refusals.checkWeighted(verb, count, size(), weights.positiveCount());
    return weights.sample(count, size(), random);
  }

  /**
   * Returns a container of this class with the same contents, and a seed that no other copy gets.
   */
  final Slots duplicate() {
    return duplicate(random.forCopy());
  }

  final Slots duplicate(Randomness randomness) {
    return duplicate(random.forCopy(randomness, counter.modCount));
  }

  final Slots duplicate(long seed) {
    return duplicate(random.inThisMode(Randomness.seeded(seed)));
  }

  /** Returns a snapshot: a container of this class that will make the same choices as this one. */
  final Slots twin() {
    return duplicate(random.forSnapshot());
  }

  private Slots duplicate(ContainerRandom source) {
    ContainerFactory factory = factory();
    Slots copy = empty(factory != null ? factory : kind(), source);
    copy.setCapacity(size());
    copy.parts().copyFrom(parts());
    if (random.onIteration && !source.onIteration) {
      copy.reshuffle();
    }
    return copy;
  }

  /**
   * Returns an empty container that takes over the state of a source. The maker is a {@link Kind}
   * or a {@link ContainerFactory}.
   */
  static Slots empty(Object maker, ContainerRandom source) {
    Slots empty = empty(maker, source.placeholder());
    empty.random.takeOver(source);
    return empty;
  }

  static Slots empty(Object maker, Randomness randomness) {
    return maker instanceof ContainerFactory factory
        ? (Slots) factory.create(randomness)
        : ((Kind) maker).constructor().apply(randomness);
  }

  /** Returns the size, or refuses to pick from an empty container. */
  final int nonEmptySize() {
    if (size() == 0) {
      throw Refusals.nothingToPick("container", 0);
    }
    return size();
  }

  /** Returns the slots of a traversal that starts when the stream is consumed. */
  final IntStream slotStream() {
    return StreamSupport.intStream(new SlotSpliterator(parts()), false);
  }

  /** Returns the text of the element or entry in a slot. */
  abstract String textAt(int slot);

  /** Lists what the slots hold in a random order, with no effect on any later order. */
  final String text(String open, String close) {
    // The first lambda of a program loads some eighty classes, and many programs print early.
    var reader =
        new IntFunction<String>() {
          @Override
          public String apply(int slot) {
            return textAt(slot);
          }
        };
    return SlotIterator.text(parts(), reader, open, close);
  }

  /** Returns the proxy that is serialized in place of this container. */
  protected final Object writeReplace() {
    return ContainerSaver.formOf(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    readObjectNoData();
  }

  private void readObjectNoData() throws InvalidObjectException {
    throw new InvalidObjectException("a container can be read only through its serial proxy");
  }
}
