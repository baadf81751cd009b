package dev.riffle.container;

import dev.riffle.algorithm.internal.KTypeFisherYates;
import dev.riffle.algorithm.internal.KTypePlacing;
import dev.riffle.algorithm.internal.Places;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the elements in one array.
 *
 * @param <KType> the type of the elements
 */
@Template
final class KTypeArrayStore<KType> extends KTypeStore<KType> {
  KType[] values = KTypeArrayFactory.create(0);

  @Override
  protected KType get(int slot) {
    return values[slot];
  }

  @Override
  protected void set(int slot, KType value) {
    values[slot] = value;
  }

  @Override
  protected void swap(int i, int j) {
    KTypeFisherYates.swap(values, i, j);
  }

  @Override
  protected void resize(int capacity) {
    values = Arrays.copyOf(values, capacity);
  }

  @Override
  protected void release(int from, int to) {
    Elements.release(values, from, to);
  }

  @Override
  protected boolean holds(int slot, @AsElement @Nullable Object value) {
    return Elements.same(values[slot], value);
  }

  @Override
  protected boolean sameSlots(int i, int j) {
    return Elements.same(values[i], values[j]);
  }

  @Override
  protected long hash(@AsElement @Nullable Object value) {
    return Elements.bits(value);
  }

  @Override
  protected long hashSlot(int slot) {
    return Elements.bits(values[slot]);
  }

  @Override
  protected Object[] arrays() {
    return new Object[] {values};
  }

  @Override
  protected String schema() {
    return "KType";
  }

  @Override
  void place(int from, int to, Places places) {
    KTypePlacing.place(values, from, to, places);
  }

  @Override
  void validate(int slot) {
    Elements.checkAll(values, slot, slot + 1);
  }

  @Override
  void setAll(int slot, KType[] source, int from, int to) {
    System.arraycopy(source, from, values, slot, to - from);
  }

  @Override
  void copyTo(KType[] target, int count) {
    System.arraycopy(values, 0, target, 0, count);
  }
}
