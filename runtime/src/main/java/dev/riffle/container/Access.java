package dev.riffle.container;

import dev.riffle.container.boxed.SlotAccess;
import dev.riffle.container.order.Chance;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/** Lets the unexported packages call the methods of a container that are not part of its API. */
final class Access implements SlotAccess {
  private final Slots slots;

  Access(Slots slots) {
    this.slots = slots;
  }

  @Override
  public Chance chance() {
    return slots.chance;
  }

  @Override
  public int size() {
    return slots.size;
  }

  @Override
  public int modCount() {
    return slots.modCount;
  }

  @Override
  public void swap(int i, int j) {
    slots.swap(i, j);
  }

  @Override
  public void removeAt(int slot) {
    slots.removeAt(slot);
  }

  @Override
  public int pickSlot() {
    return slots.pickSlot();
  }

  @Override
  public int pickSlot(RandomGenerator generator) {
    return slots.pickSlot(Objects.requireNonNull(generator, "generator"));
  }

  @Override
  public int[] sampleSlots(int count) {
    return slots.sampleSlots(count);
  }

  @Override
  public void removeSlots(int[] doomed) {
    slots.removeSlots(doomed);
  }

  @Override
  public boolean removeSlots(IntPredicate test) {
    return slots.removeSlots(test);
  }

  @Override
  public boolean removeFound(int count, IntUnaryOperator lookUp) {
    return slots.removeFound(count, lookUp);
  }

  @Override
  public void addInBulk(Runnable append) {
    slots.addInBulk(append);
  }

  @Override
  public void clear() {
    slots.clear();
  }

  @Override
  public void reshuffle() {
    slots.reshuffle();
  }

  @Override
  public void ensureCapacity(int capacity) {
    slots.ensureCapacity(capacity);
  }

  @Override
  public void trimToSize() {
    slots.trimToSize();
  }
}
