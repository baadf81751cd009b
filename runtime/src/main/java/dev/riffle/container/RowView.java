package dev.riffle.container;

import dev.riffle.container.storage.SlotCounter;
import dev.riffle.container.storage.Weights;
import java.util.ConcurrentModificationException;
import java.util.Objects;

/**
 * The base of the {@code Row} class of a generated slot map or weighted bag. It is public for
 * generated code, and programs have no use for its name.
 *
 * @hidden
 */
public abstract class RowView {
  private final HandleContainer<?> container;
  private final SlotCounter counter;
  private final int slot;
  private final int expectedModCount;

  /** Creates a view of the element that is now in a slot. */
  protected RowView(HandleContainer<?> container, int slot) {
    this.container = container;
    this.slot = slot;
    counter = container.counter;
    expectedModCount = counter.modCount;
  }

  /** Returns the element's index in the columns, unless it may have moved. */
  protected final int slot() {
    if (isStale()) {
      throw new ConcurrentModificationException(
          "the row is older than the container's last add, removal or reshuffle; keep the handle"
              + " instead, and ask for the row again");
    }
    return slot;
  }

  private boolean isStale() {
    return counter.modCount != expectedModCount;
  }

  /** Returns the element's handle, which outlasts this row. */
  public final long handle() {
    return container.handles.at(slot());
  }

  /** Returns a weight if the bag could give it to this element, and else refuses it. */
  protected final double checkedWeight(double weight) {
    weights().check(weight, weights().get(slot()));
    return weight;
  }

  /** Gives the element a weight, or refuses it. */
  protected final void reweigh(double weight) {
    // A weight that stays as it is must not cost the bag its table for fast picks.
    if (Double.compare(weight, weights().get(slot())) != 0) {
      weights().change(slot, weight);
    }
  }

  private Weights weights() {
    return Objects.requireNonNull(container.weights(), "the container has no weights");
  }

  /** Returns the text of the element. It does not throw for a stale row. */
  @Override
  public final String toString() {
    return isStale() ? "(a stale row)" : container.textAt(slot);
  }
}
