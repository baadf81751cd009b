package dev.riffle.iterator;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.iterator.internal.BulkOutput;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.iterator.internal.UncheckedIo;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Template;
import java.io.Flushable;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Boxes KType values for an output of objects, and keeps bulk calls bulk. */
@Template(PRIMITIVES)
final class KTypeBoxedOutput<KType> extends KTypeBulkOutput<KType> implements Flushable {
  private final OutputIterator<? super @Boxed KType> target;
  private final BulkOutput<? super @Boxed KType> bulk;

  KTypeBoxedOutput(OutputIterator<? super @Boxed KType> target) {
    this.target = Objects.requireNonNull(target, "target");
    bulk = BulkOutput.of(target);
  }

  @Override
  public void put(KType value) {
    target.put(value);
  }

  @Override
  public void putAll(Span<? extends KType> values) {
    KTypeWindow<KType> source = KTypeWindow.of(values);
    target.putAll(Spans.of(new BoxedValues(source.detached())));
  }

  @Override
  public void putRepeated(KType value, int count) {
    target.putRepeated(value, count);
  }

  @Override
  public void generate(int count, Supplier<? extends KType> generator) {
    bulk.generate(count, () -> generator.get());
  }

  @Override
  public void write(int count, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    KType[] values = collect(count, action);
    bulk.write(
        count,
        null,
        run -> {
          for (int i = 0; i < count; i++) {
            run.array[run.offset + i] = values[i];
          }
        });
  }

  @Override
  public void reserve(int count) {
    target.reserve(count);
  }

  @Override
  public void checkRoom(int count) {
    bulk.checkRoom(count);
  }

  @Override
  public boolean holdsAll() {
    return bulk.holdsAll();
  }

  @Override
  public boolean isBuffered() {
    return bulk.isBuffered();
  }

  @Override
  public int readAhead(Iterator<?> source) {
    return bulk.readAhead(source);
  }

  @Override
  public void flush() {
    UncheckedIo.flush(target);
  }

  /** Boxes a value only when it is read, which a reservoir does for few of them. */
  private final class BoxedValues extends AbstractList<@Boxed KType> implements RandomAccess {
    private final KTypeWindow<KType> values;

    BoxedValues(KTypeWindow<KType> values) {
      this.values = values;
    }

    @Override
    public @Boxed KType get(int index) {
      return values.get(index);
    }

    @Override
    public int size() {
      return values.size();
    }
  }
}
