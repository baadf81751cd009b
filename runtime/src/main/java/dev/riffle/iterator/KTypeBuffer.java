package dev.riffle.iterator;

import dev.riffle.api.BufferedOutput;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.iterator.internal.UncheckedIo;
import dev.riffle.processor.template.Template;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects values, and passes them on in whole blocks. A block stays here until the target has
 * taken it, so it is still at hand if the target throws.
 *
 * @param <KType> the type of the values
 */
@Template
final class KTypeBuffer<KType> extends KTypeBulkOutput<KType> implements BufferedOutput<KType> {
  private final OutputIterator<KType> target;
  private final int size;

  /** This array grows up to the block size as values arrive. */
  private KType[] block = KTypeArrayFactory.empty();

  private int count;

  /** Below this count, a put only stores its value. It is 0 while no value may be put. */
  private int plainPuts;

  /** How many cells still refer to values that were passed on. A flush empties them. */
  private int used;

  private boolean closed;
  private boolean passing;
  private @Nullable Throwable failure;

  /** Creates a buffer. The kind says what the caller calls its blocks. */
  KTypeBuffer(OutputIterator<KType> target, int size, String kind) {
    if (size < 1) {
      throw new IllegalArgumentException(kind + " size is not positive: " + size);
    }
    this.target = Objects.requireNonNull(target, "target");
    this.size = Math.min(size, Sizes.MAX);
  }

  @Override
  public void put(KType value) {
    int at = count;
    if (at < plainPuts) {
      block[at] = value;
      count = at + 1;
    } else {
      putAtEdge(value);
    }
  }

  private void putAtEdge(KType value) {
    checkUsable();
    makeRoom(1);
    block[count++] = value;
    passIfFull();
  }

  @Override
  public void generate(int total, Supplier<? extends KType> generator) {
    reserve(total);
    for (int left = total; left > 0; ) {
      left -= generateSome(left, generator);
    }
  }

  /** Puts at least one result and at most a block of them, in a loop that only stores. */
  private int generateSome(int most, Supplier<? extends KType> generator) {
    int first = count;
    int end = first + Math.min(most - 1, plainPuts - first);
    int at = first;
    for (; at < end; at++) {
      KType value = generator.get();
      // The generator may have used this output itself.
      if (count != at || plainPuts <= at) {
        put(value);
        return at - first + 1;
      }
      block[at] = value;
      count = at + 1;
    }
    put(generator.get());
    return at - first + 1;
  }

  @Override
  public void putAll(Span<? extends KType> values) {
    reserve(values.size());
    KTypeWindow<KType> window = KTypeWindow.of(values);
    // Whatever reaches the target may change the source.
    KTypeWindow<KType> source = window.size() <= size - count ? window : window.detached();
    for (int done = 0, total = source.size(); done < total; passIfFull()) {
      done += take(source, done, size - count);
    }
  }

  /**
   * Takes values that an algorithm has computed. They exist nowhere else, so after a failure the
   * buffer keeps all of them.
   */
  @Override
  public void write(int total, @Nullable KTypeWindow<?> source, KTypeWindow.Action<KType> action) {
    KTypeWindow<KType> values = KTypeWindow.of(collect(total, action));
    checkUsable();
    int done = 0;
    try {
      for (; done < total; passIfFull()) {
        done += take(values, done, size - count);
      }
    } finally {
      take(values, done, total);
    }
  }

  /** Copies up to {@code most} values from an index on into the block, and returns their number. */
  private int take(KTypeWindow<KType> source, int from, int most) {
    int taken = Math.min(most, source.size() - from);
    makeRoom(taken);
    source.read(from, block, count, taken);
    count += taken;
    return taken;
  }

  @Override
  public void putRepeated(KType value, int times) {
    reserve(times);
    for (int left = times; left > 0; passIfFull()) {
      int taken = Math.min(left, size - count);
      makeRoom(taken);
      Arrays.fill(block, count, count + taken, value);
      count += taken;
      left -= taken;
    }
  }

  private void makeRoom(int more) {
    int needed = count + more;
    if (needed > block.length) {
      block = Arrays.copyOf(block, Sizes.grow(block.length, needed, Math.max(size, needed)));
      allowPuts(failure == null);
    }
  }

  private void allowPuts(boolean allowed) {
    plainPuts = allowed ? Math.min(block.length, size - 1) : 0;
  }

  @Override
  public void reserve(int more) {
    target.reserve(withBuffered(more));
  }

  @Override
  public void checkRoom(int more) {
    KTypeBulkOutput.of(target).checkRoom(withBuffered(more));
  }

  /** Returns how many values the target will get if some more are put. */
  private int withBuffered(int more) {
    checkUsable();
    return (int) Math.min(Integer.MAX_VALUE, (long) count + Sizes.checkCount(more));
  }

  @Override
  public boolean holdsAll() {
    return false;
  }

  @Override
  public boolean isBuffered() {
    return true;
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
    Elements.release(block, 0, used);
    used = 0;
    pass(() -> UncheckedIo.flush(target));
  }

  @Override
  public void close() {
    try {
      flush();
    } finally {
      closed = true;
      allowPuts(false);
    }
  }

  private void passIfFull() {
    if (count == size) {
      passBlock();
    }
  }

  private void passBlock() {
    pass(() -> target.putAll(KTypeWindow.ofCopy(block, count)));
    used = Math.max(used, count);
    count = 0;
  }

  private void pass(Runnable delivery) {
    passing = true;
    allowPuts(false);
    try {
      delivery.run();
      allowPuts(!closed);
    } catch (Throwable e) {
      failure = e;
      throw e;
    } finally {
      passing = false;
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
    if (passing) {
      throw new IllegalStateException("the target may not write to the output that is calling it");
    }
  }
}
