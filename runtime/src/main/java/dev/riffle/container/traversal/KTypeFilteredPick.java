package dev.riffle.container.traversal;

import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.PlannedShuffle;
import dev.riffle.container.storage.Weights;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.processor.template.Template;
import dev.riffle.random.internal.TriedSlots;
import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Picks among the elements that pass a test. It first tries picks from all of them, and after many
 * failures tests the others and picks among those that pass. Either way gives the same chances.
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeFilteredPick<KType> {
  private static final int FEWEST_TRIES = 16;

  /** Tries grow with the size, so that a scan is too rare to count if a fixed share passes. */
  private static final int SLOTS_PER_TRY = 256;

  private final KTypeStore<KType> store;
  private final Parts parts;
  private final @Nullable Weights weights;
  private final Predicate<? super KType> test;
  private final int size;
  private final int modCount;
  private final int weightChanges;
  private boolean scanned;

  public KTypeFilteredPick(KTypeStore<KType> store, Parts parts, Predicate<? super KType> test) {
    this.store = store;
    this.parts = parts;
    this.test = Objects.requireNonNull(test, "test");
    weights = parts.weights;
    size = parts.counter.size;
    modCount = parts.counter.modCount;
    weightChanges = weights == null ? 0 : weights.changes();
  }

  public Optional<KType> pick() {
    return elementIn(find());
  }

  public Optional<KType> draw() {
    int slot = find();
    Optional<KType> drawn = elementIn(slot);
    if (slot >= 0) {
      // In a scan, a test with state can choose by position, which would bias the order.
      var mix = new PlannedShuffle(parts, 0, scanned ? size - 1 : 0);
      parts.removeAt(slot);
      mix.run();
    }
    return drawn;
  }

  private Optional<KType> elementIn(int slot) {
    return slot < 0 ? Optional.<KType>empty() : Optional.<KType>of(store.get(slot));
  }

  private int find() {
    if (weights == null ? size == 0 : !weights.canPick()) {
      return -1;
    }
    int first = anySlot();
    if (passes(first)) {
      return first;
    }
    var failed = new TriedSlots(size, first);
    for (int tries = Math.min(size, FEWEST_TRIES + size / SLOTS_PER_TRY); tries > 1; tries--) {
      int slot = anySlot();
      if (!failed.contains(slot)) {
        if (passes(slot)) {
          return slot;
        }
        failed.add(slot);
      }
    }
    return amongTheOthers(failed);
  }

  private int anySlot() {
    return weights == null ? parts.random.below(size) : weights.pick(size, parts.random);
  }

  private boolean passes(int slot) {
    boolean passed = test.test(store.get(slot));
    parts.counter.checkUnchanged(modCount);
    if (weights != null && weights.changes() != weightChanges) {
      throw new ConcurrentModificationException("the test changed a weight");
    }
    return passed;
  }

  private int amongTheOthers(TriedSlots tried) {
    scanned = true;
    var passed = new IntArraySequence();
    if (parts.random.onIteration) {
      // The storage has the order of insertion, which the test must not see.
      for (int slot : parts.random.freshOrder(size).whole()) {
        scan(slot, tried.contains(slot) ? slot : slot + 1, passed);
      }
    } else {
      int[] failed = tried.sorted();
      for (int i = 0; i <= failed.length; i++) {
        scan(i == 0 ? 0 : failed[i - 1] + 1, i == failed.length ? size : failed[i], passed);
      }
    }
    if (passed.isEmpty()) {
      return -1;
    }
    int[] slots = passed.toArray();
    return weights == null
        ? slots[parts.random.below(slots.length)]
        : weights.pickAmong(slots, parts.random);
  }

  private void scan(int from, int to, IntArraySequence passed) {
    for (int slot = from; slot < to; slot++) {
      if ((weights == null || weights.get(slot) > 0) && passes(slot)) {
        passed.addLast(slot);
      }
    }
  }
}
