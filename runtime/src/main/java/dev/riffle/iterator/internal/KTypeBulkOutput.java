package dev.riffle.iterator.internal;

import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An output into which an algorithm can write many values in one step, from several threads.
 *
 * @param <KType> the type of the values
 */
@Template
public abstract class KTypeBulkOutput<KType> implements OutputIterator<KType> {
  /**
   * Takes {@code count} values, which an action writes to an array. If the action reads a window,
   * that is the source, and the array is one that writing does not disturb it in.
   */
  public abstract void write(
      int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action);

  /** Returns whether generated values should come in one {@link #write}, not one put each. */
  public boolean prefersBulk() {
    return false;
  }

  /**
   * Returns whether most values may be dropped as repeats, so that none should be held for long.
   */
  public boolean dropsRepeats() {
    return false;
  }

  /** Returns an array of new values, once it is known that they fit. */
  protected final KType[] collect(int count, KTypeWindow.Action<KType> action) {
    reserve(count);
    KType[] values = KTypeArrayFactory.create(count);
    action.apply(new KTypeRun<>(values, 0));
    return values;
  }

  @Override
  public final void putAll(KType[] values) {
    putAll(KTypeWindow.of(values));
  }

  @Override
  public void putAll(Span<? extends KType> values) {
    KTypeWindow<KType> window = KTypeWindow.of(values);
    KTypeWindow<KType> source = window.plain();
    int count = source.size();
    write(count, source, run -> source.read(0, run.array, run.offset, count));
  }

  @Override
  public void putRepeated(KType value, int count) {
    write(count, null, run -> Arrays.fill(run.array, run.offset, run.offset + count, value));
  }
}
