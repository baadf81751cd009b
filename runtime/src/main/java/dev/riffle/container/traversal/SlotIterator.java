package dev.riffle.container.traversal;

import dev.riffle.container.order.ContainerRandom;
import dev.riffle.container.order.LazyShuffle;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.PlannedShuffle;
import dev.riffle.random.internal.IndexArray;
import java.util.BitSet;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One fail-fast traversal of a container's slots, during which elements can be removed. */
public final class SlotIterator implements PrimitiveIterator.OfInt {
  private static final int[] NONE = {};

  private final Parts parts;
  private final int end;
  private int expectedModCount;
  private int position;
  private int current = -1;

  /**
   * The order of the slots from {@link #first} on, by their places at the start. If it is null,
   * they are visited in turn.
   */
  private @Nullable LazyShuffle order;

  private int first;
  private @Nullable Moves moves;

  /** The slots of the first positions, as far as they are known, while nothing has moved. */
  private int[] known = NONE;

  /** Starts a traversal. */
  public SlotIterator(Parts parts) {
    this(parts, parts.random.traversal(parts.counter.size));
  }

  private SlotIterator(Parts parts, @Nullable LazyShuffle order) {
    this.parts = parts;
    this.order = order;
    end = parts.counter.size;
    expectedModCount = parts.counter.modCount;
  }

  /** Returns an iterator that has no effect on any later order. */
  public static SlotIterator inspecting(Parts parts) {
    return new SlotIterator(
        parts, parts.random.inspection(parts.counter.size, parts.counter.modCount));
  }

  /**
   * Returns an iterator in the order of the storage, which has already visited the first {@code
   * count} slots.
   */
  public static SlotIterator afterScanning(Parts parts, int count) {
    var slotIterator = new SlotIterator(parts, null);
    slotIterator.position = count;
    slotIterator.current = count - 1;
    return slotIterator;
  }

  /** Tests each slot once, in the order of a traversal, and then removes those that passed. */
  public static boolean removeIf(Parts parts, IntPredicate test) {
    var doomed = new BitSet();
    for (SlotIterator slotIterator = new SlotIterator(parts).toTheEnd(); slotIterator.hasNext(); ) {
      int slot = slotIterator.nextInt();
      if (test.test(slot)) {
        doomed.set(slot);
      }
    }
    if (doomed.isEmpty()) {
      return false;
    }
    // A test with state, such as "the first of each value", chooses by position.
    var mix = new PlannedShuffle(parts, 0, parts.counter.size - doomed.cardinality());
    for (int slot = doomed.length() - 1; slot >= 0; slot = doomed.previousSetBit(slot - 1)) {
      parts.removeAt(slot);
    }
    mix.run();
    return true;
  }

  /** Lists what is in the slots in a random order, with no effect on any later order. */
  public static String text(Parts parts, IntFunction<?> reader, String open, String close) {
    var text = new StringJoiner(", ", open, close);
    for (SlotIterator slotIterator = inspecting(parts); slotIterator.hasNext(); ) {
      text.add(String.valueOf(reader.apply(slotIterator.nextInt())));
    }
    return text.toString();
  }

  /**
   * Announces that every slot will be visited, so that a fresh order is made in one go and not step
   * by step.
   */
  public SlotIterator toTheEnd() {
    if (order != null) {
      known = order.whole();
    }
    return this;
  }

  /** Adds the next position to those that are {@link #known}, in a fresh order with no removals. */
  public void findSlots() {
    known = Objects.requireNonNull(order).through(position);
  }

  /** Returns the slots of the first positions, or none after a removal. */
  public int[] known() {
    return known;
  }

  /** Returns an array that holds, at each position yet to be visited, the slot it now has. */
  public int[] slotsToCome() {
    int[] slots = new int[end];
    int[] shuffled = order == null ? null : order.whole();
    for (int i = position; i < end; i++) {
      int origin = shuffled == null ? i : first + shuffled[i - first];
      slots[i] = moves == null ? origin : moves.slotOf(origin);
    }
    return slots;
  }

  /**
   * Moves past the first {@code count} positions, whose slots the caller has read from {@link
   * #known}.
   */
  public void skipTo(int count) {
    if (count > position) {
      position = count;
      current = known[count - 1];
    }
  }

  /**
   * Returns true after any change to the container, so that the next step throws even at the end of
   * a loop.
   */
  @Override
  public boolean hasNext() {
    return position < end || parts.counter.modCount != expectedModCount;
  }

  @Override
  public int nextInt() {
    parts.counter.checkUnchanged(expectedModCount);
    current = position < known.length ? known[position] : locate();
    position++;
    return current;
  }

  private int locate() {
    if (position >= end) {
      throw new NoSuchElementException("the traversal is at its end");
    }
    if (order == null) {
      return position;
    }
    if (moves != null) {
      return moves.slotOf(first + order.at(position - first));
    }
    findSlots();
    return known[position];
  }

  @Override
  public void remove() {
    if (current < 0) {
      throw new IllegalStateException("remove needs a call of next before it");
    }
    parts.counter.checkUnchanged(expectedModCount);
    if (moves == null) {
      moves = order == null ? leaveStorageOrder() : new Moves(end);
      known = NONE;
    }
    moves.swap(current, parts.counter.size - 1);
    parts.removeAt(current);
    expectedModCount = parts.counter.modCount;
    current = -1;
  }

  /**
   * Prepares for the first removal. The caller may choose by position, say the first of two equal
   * elements, and that would bias the stored order. So the elements seen are shuffled back among
   * the others, and the others are visited in an order of their own: the storage is then
   * independent of all the caller sees.
   */
  private Moves leaveStorageOrder() {
    ContainerRandom random = parts.random;
    var record = new Moves(end);
    int[] partners = new int[position];
    for (int slot = position - 1; slot >= 0; slot--) {
      partners[slot] = slot + random.below(end - slot);
      record.swap(slot, partners[slot]);
    }
    order = random.freshOrder(end - position);
    first = position;
    for (int slot = position - 1; slot >= 0; slot--) {
      parts.swap(slot, partners[slot]);
    }
    current = record.slotOf(current);
    return record;
  }

  /** Records where removals have moved the elements since the iteration began. */
  private static final class Moves {
    private final IndexArray slotByOrigin;
    private final IndexArray originBySlot;

    Moves(int size) {
      slotByOrigin = new IndexArray(size);
      originBySlot = new IndexArray(size);
    }

    int slotOf(int origin) {
      return slotByOrigin.get(origin);
    }

    void swap(int i, int j) {
      slotByOrigin.swap(originBySlot.get(i), originBySlot.get(j));
      originBySlot.swap(i, j);
    }
  }
}
