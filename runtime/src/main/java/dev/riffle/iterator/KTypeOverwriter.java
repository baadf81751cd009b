package dev.riffle.iterator;

import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.KTypeArraySlice;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Template;
import java.util.Iterator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the elements of a span, from its first on.
 *
 * @param <KType> the type of the values
 */
@Template
final class KTypeOverwriter<KType> extends KTypeBulkOutput<KType> {
  private final KTypeWindow<KType> target;
  private int index;

  KTypeOverwriter(KTypeWindow<KType> target) {
    target.checkWritable();
    this.target = target;
  }

  @Override
  public void put(KType value) {
    reserve(1);
    target.set(index, value);
    index++;
  }

  @Override
  public void reserve(int count) {
    int room = target.size() - index;
    if (Sizes.checkCount(count) > room) {
      throw new IllegalArgumentException(
          "cannot write " + count + " values: there is room for " + room);
    }
  }

  @Override
  public void write(int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    reserve(count);
    KTypeWindow<KType> subWindow = target.subWindow(index, index + count);
    subWindow.overwrite(source == null || !subWindow.disturbs(source), action);
    index += count;
  }

  @Override
  public void checkRoom(int count) {
    reserve(count);
  }

  /**
   * Asks for all values first, since any iterator may be reading these very elements and would not
   * notice that they change.
   */
  @Override
  public int readAhead(Iterator<?> source) {
    return target.size() - index;
  }

  /**
   * Writes the results straight into the array, which is faster than single puts and has the same
   * effect.
   */
  @Override
  public void generate(int count, Supplier<? extends KType> generator) {
    if (!target.isWrittenInPlace()) {
      super.generate(count, generator);
      return;
    }
    reserve(count);
    target
        .subWindow(index, index + count)
        .overwrite(true, run -> generateInto(run, count, generator));
  }

  private void generateInto(
      KTypeArraySlice<KType> run, int count, Supplier<? extends KType> generator) {
    int done = 0;
    try {
      for (; done < count; done++) {
        run.array[run.offset + done] = generator.get();
      }
    } finally {
      index += done;
    }
  }
}
