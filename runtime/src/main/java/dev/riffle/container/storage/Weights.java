package dev.riffle.container;

import dev.riffle.container.order.SlotOrder;
import dev.riffle.container.storage.SumTree;
import dev.riffle.internal.SerialInput;
import dev.riffle.internal.SerialOutput;
import java.io.IOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.random.RandomGenerator;

/** Gives each element a weight beside its handle, and chooses slots by weight. */
final class Weights extends Handles {
  private final SumTree tree = new SumTree();
  private int positive;
  private double expected;

  Weights(Shuffler shuffler) {
    super(shuffler);
  }

  double weight(int slot) {
    return tree.weights()[slot];
  }

  double total() {
    return tree.total();
  }

  /** Returns the total after adding a weight, or refuses the weight. */
  static double plus(double total, double weight) {
    if (!Double.isFinite(weight) || weight < 0) {
      throw new IllegalArgumentException(
          "a weight must be finite and not negative, but is " + weight);
    }
    if (Double.isInfinite(total + weight)) {
      throw new IllegalArgumentException(
          "weight " + weight + " would overflow the total of " + total);
    }
    return total + weight;
  }

  /** Checks the weight of the next element, and keeps it for {@link #enter}. */
  void expectWeight(double weight) {
    plus(total(), weight);
    expected = weight + 0.0;
  }

  /** Checks a weight that is to replace a slot's. */
  void checkChange(int slot, double weight) {
    plus(total() - weight(slot), weight);
  }

  void change(int slot, double weight) {
    checkChange(slot, weight);
    put(slot, weight + 0.0);
  }

  private void put(int slot, double weight) {
    positive += (weight > 0 ? 1 : 0) - (weight(slot) > 0 ? 1 : 0);
    tree.set(slot, weight);
  }

  int pick(RandomGenerator engine) {
    if (positive == 0) {
      throw new NoSuchElementException(
          size == 0 ? "the container is empty" : "all " + size + " elements have weight 0");
    }
    return tree.find(engine.nextLong());
  }

  /** Picks one after another, with the weights of those already picked at 0 for the time being. */
  SlotOrder sample(int count, RandomGenerator engine) {
    if (count > positive) {
      throw new IllegalArgumentException(
          "cannot sample " + count + " elements: only " + positive + " have a weight above 0");
    }
    int[] slots = new int[count];
    double[] weights = new double[count];
    int taken = 0;
    try {
      for (; taken < count; taken++) {
        slots[taken] = pick(engine);
        weights[taken] = weight(slots[taken]);
        put(slots[taken], 0);
      }
    } finally {
      for (int i = 0; i < taken; i++) {
        put(slots[i], weights[i]);
      }
    }
    return position -> slots[position];
  }

  @Override
  void enter(int place) {
    put(size, weight(place));
    put(place, expected);
    super.enter(place);
  }

  @Override
  void remove(int slot) {
    super.remove(slot);
    put(slot, weight(size));
    positive -= weight(size) > 0 ? 1 : 0;
    tree.truncate(size);
  }

  @Override
  void swap(int i, int j) {
    super.swap(i, j);
    double held = weight(i);
    if (held != weight(j)) {
      tree.set(i, weight(j));
      tree.set(j, held);
    }
  }

  @Override
  void clear() {
    super.clear();
    positive = 0;
    tree.truncate(0);
  }

  @Override
  void resize(int capacity) {
    super.resize(capacity);
    tree.resize(capacity);
  }

  @Override
  void addArraysTo(List<Object> arrays) {
    super.addArraysTo(arrays);
    arrays.add(tree.weights());
  }

  @Override
  void relink() {
    super.relink();
    tree.refresh(0, size);
  }

  @Override
  void writeSlot(int slot, SerialOutput out) throws IOException {
    super.writeSlot(slot, out);
    out.writeLong(Double.doubleToLongBits(weight(slot)));
  }

  /** The total gets room for rounding: what was just finite when stored must open in any order. */
  @Override
  void readSlot(int spare, SerialInput in) throws IOException {
    super.readSlot(spare, in);
    expected = Double.longBitsToDouble(in.readLong());
    plus(total() * (1 - 0x1p-40), expected);
  }
}
