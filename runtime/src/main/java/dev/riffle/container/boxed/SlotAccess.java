package dev.riffle.container.boxed;

import dev.riffle.container.traversal.Traversable;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/** What a view needs of a container beyond a traversal, in terms of slots. */
public interface SlotAccess extends Traversable {
  int pickSlot();

  int pickSlot(RandomGenerator generator);

  int[] sampleSlots(int count);

  /** Removes the elements in slots that were not chosen for their positions. */
  void removeSlots(int[] slots);

  /** Tests each slot once, and then removes those that passed. */
  boolean removeSlots(IntPredicate test);

  /** Makes a number of look-ups, and then removes what they found. */
  boolean removeFound(int count, IntUnaryOperator lookUp);

  /** Mixes in what an action appends, or takes it out again if the action fails. */
  void addInBulk(Runnable append);

  void clear();

  void reshuffle();

  void ensureCapacity(int capacity);

  void trimToSize();
}
