package dev.riffle.iterator.internal;

import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Rollback;
import dev.riffle.internal.Sizes;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The interface through which algorithms write to an output. Such an output can take many values in
 * one step, from several threads, and says how it is best given them.
 *
 * @param <KType> the type of the values
 */
@Template
public abstract class KTypeBulkOutput<KType> implements OutputIterator<KType> {
  /** Returns an output as an instance of this class, by wrapping it if need be. */
  @SuppressWarnings("unchecked")
  public static <KType> KTypeBulkOutput<KType> of(OutputIterator<KType> out) {
    Object target = OutputWrapper.unwrap(Objects.requireNonNull(out, "out"));
    return target instanceof KTypeBulkOutput
        ? (KTypeBulkOutput<KType>) target
        : new KTypePlainOutput<>((OutputIterator<KType>) target);
  }

  /**
   * Takes {@code count} values, at least one, which an action writes to an array. If the action
   * reads from a window, that window is the source, and writing to the array will not change it.
   */
  public abstract void write(
      int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action);

  /** Refuses {@code count} more values as {@link #reserve} does, but makes no room for them. */
  public abstract void checkRoom(int count);

  /**
   * Returns whether the target holds every value. A set, a file or a reservoir can take more values
   * than fit in memory, so an algorithm must not collect them all first.
   */
  public boolean holdsAll() {
    return true;
  }

  /** Returns whether single puts go into a buffer, where they are cheap and cannot get lost. */
  public boolean isBuffered() {
    return false;
  }

  /** Returns how many values of an iterator should be read before the first of them is put. */
  public int readAhead(Iterator<?> source) {
    return 0;
  }

  /** Puts {@code count} results of a generator. If that throws, its earlier results are put. */
  public void generate(int count, Supplier<? extends KType> generator) {
    reserve(count);
    for (int i = 0; i < count; i++) {
      put(generator.get());
    }
  }

  /**
   * Reads up to {@code most} values, and then puts them together, even if the source throws.
   * Returns their number.
   */
  public final int putTogether(Iterator<? extends KType> source, int most) {
    KType[] values = KTypeArrayFactory.empty();
    int count = 0;
    try {
      for (; count < most && source.hasNext(); count++) {
        if (count == values.length) {
          values = Arrays.copyOf(values, Sizes.grow(count, count + 1, most));
        }
        values[count] = source.next();
      }
    } catch (Throwable e) {
      KTypeWindow<KType> read = KTypeWindow.ofCopy(values, count);
      Rollback.afterFailure(e, () -> putAll(read));
      throw e;
    }
    putAll(KTypeWindow.ofCopy(values, count));
    return count;
  }

  /** Returns an array of new values, once it is known that they fit. */
  protected final KType[] collect(int count, KTypeWindow.Action<KType> action) {
    reserve(count);
    KType[] values = KTypeArrayFactory.create(count);
    action.apply(new KTypeArraySlice<>(values, 0));
    return values;
  }

  /** Does a {@link #write}, but not an empty one, which a JDK list would count as a change. */
  public final void writeAny(
      int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    if (count > 0) {
      write(count, source, action);
    } else {
      checkRoom(count);
    }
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
    writeAny(count, source, run -> source.read(0, run.array, run.offset, count));
  }

  @Override
  public void putRepeated(KType value, int count) {
    writeAny(count, null, run -> Arrays.fill(run.array, run.offset, run.offset + count, value));
  }
}
