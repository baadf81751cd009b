package dev.riffle.iterator.internal;

import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.Sizes;
import dev.riffle.processor.template.Template;
import org.jspecify.annotations.Nullable;

/**
 * Adapts an output of which the algorithms know only the interface, such as a lambda or a printer.
 *
 * @param <KType> the type of the values
 */
@Template
final class KTypePlainOutput<KType> extends KTypeBulkOutput<KType> {
  private final OutputIterator<KType> target;

  KTypePlainOutput(OutputIterator<KType> target) {
    this.target = target;
  }

  @Override
  public void put(KType value) {
    target.put(value);
  }

  @Override
  public void putAll(Span<? extends KType> values) {
    target.putAll(values);
  }

  @Override
  public void putRepeated(KType value, int count) {
    target.putRepeated(value, count);
  }

  @Override
  public void write(int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    target.putAll(KTypeWindow.of(collect(count, action)));
  }

  @Override
  public void reserve(int count) {
    target.reserve(count);
  }

  /**
   * Checks only the count. The target could refuse it only through {@code reserve}, which would
   * also allocate.
   */
  @Override
  public void checkRoom(int count) {
    Sizes.checkCount(count);
  }

  @Override
  public boolean holdsAll() {
    return false;
  }
}
