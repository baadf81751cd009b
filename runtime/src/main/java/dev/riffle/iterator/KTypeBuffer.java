package dev.riffle.iterator;

import dev.riffle.api.BufferedOutput;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Io;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.RangeAction;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects values, and passes them on in whole blocks.
 *
 * @param <KType> the type of the values
 */
@Template
final class KTypeBuffer<KType> implements BufferedOutput<KType> {
  private final OutputIterator<? super KType> target;
  private final KType[] block;
  private int count;
  private boolean closed;
  private @Nullable Throwable failure;

  KTypeBuffer(OutputIterator<? super KType> target, int size) {
    if (size < 1) {
      throw new IllegalArgumentException("buffer size is not positive: " + size);
    }
    this.target = Objects.requireNonNull(target, "target");
    block = KTypeArrayFactory.create(Sizes.check(size, Sizes.MAX));
  }

  @Override
  public void put(KType value) {
    checkUsable();
    block[count++] = value;
    if (count == block.length) {
      passBlock();
    }
  }

  @Override
  public void reserve(int more) {
    checkUsable();
    target.reserve(Sizes.afterAdding(count, more, Integer.MAX_VALUE));
  }

  @Override
  public void putAll(KType[] values) {
    putAll(KTypeWindow.of(values));
  }

  @Override
  public void putAll(Span<? extends KType> values) {
    reserve(values.size());
    KTypeWindow<KType> window = KTypeWindow.of(values);
    // Whatever reaches the target may change the source.
    KTypeWindow<KType> source = window.size() < block.length - count ? window : window.detached();
    putMany(
        source.size(),
        (from, to) -> source.read(from, block, count, to - from),
        (from, to) -> target.putAll(source.part(from, to)));
  }

  @Override
  public void putRepeated(KType value, int times) {
    reserve(times);
    putMany(
        times,
        (from, to) -> Arrays.fill(block, count, count + to - from, value),
        (from, to) -> target.putRepeated(value, to - from));
  }

  /** Tops up the buffer, passes the whole blocks after that in one call, and buffers the rest. */
  private void putMany(int total, RangeAction toBuffer, RangeAction toTarget) {
    int first = Math.min(total, block.length - count);
    toBuffer.run(0, first);
    count += first;
    if (count == block.length) {
      passBlock();
      int rest = total - (total - first) % block.length;
      if (rest > first) {
        pass(() -> toTarget.run(first, rest));
      }
      toBuffer.run(rest, total);
      count = total - rest;
    }
  }

  @Override
  public Span<KType> pending() {
    return KTypeWindow.of(Arrays.copyOf(block, count));
  }

  @Override
  public void flush() {
    if (closed) {
      return;
    }
    checkUsable();
    if (count > 0) {
      passBlock();
    }
    pass(() -> Io.flush(target));
  }

  @Override
  public void close() {
    try {
      flush();
    } finally {
      closed = true;
    }
  }

  private void passBlock() {
    pass(() -> target.putAll(KTypeWindow.of(block).part(0, count)));
    Elements.release(block, 0, count);
    count = 0;
  }

  private void pass(Runnable delivery) {
    try {
      delivery.run();
    } catch (Throwable e) {
      failure = e;
      throw e;
    }
  }

  private void checkUsable() {
    if (failure != null) {
      throw new IllegalStateException(
          "the target failed, and " + count + " buffered values may not have reached it", failure);
    }
    if (closed) {
      throw new IllegalStateException("the output is closed");
    }
  }
}
