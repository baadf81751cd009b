package dev.riffle.iterator.internal;

import dev.riffle.processor.template.Template;

/**
 * An array behind a span.
 *
 * @param <KType> the type of the elements
 */
@Template
final class KTypeArrayStorage<KType> extends KTypeStorage<KType> {
  private final KType[] array;
  private final boolean isCopy;

  KTypeArrayStorage(KType[] array, boolean isCopy) {
    this.array = array;
    this.isCopy = isCopy;
  }

  @Override
  public boolean isCopy() {
    return isCopy;
  }

  @Override
  public Object identity() {
    return array;
  }

  @Override
  public KType get(int index) {
    return array[index];
  }

  @Override
  public void set(int index, KType value) {
    array[index] = value;
  }

  @Override
  public KTypeArraySlice<KType> run(int from, int count) {
    return new KTypeArraySlice<>(array, from);
  }

  @Override
  public void read(int from, KType[] target, int offset, int count) {
    System.arraycopy(array, from, target, offset, count);
  }

  @Override
  public void write(int from, KType[] source, int offset, int count) {
    System.arraycopy(source, offset, array, from, count);
  }
}
