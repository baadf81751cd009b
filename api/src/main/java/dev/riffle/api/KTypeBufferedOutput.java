package dev.riffle.api;

import dev.riffle.processor.template.Template;
import java.io.Closeable;
import java.io.Flushable;

/**
 * An output that collects values and passes them to its target a block at a time: when the buffer
 * is full, on {@link #flush} and on {@link #close}.
 *
 * <p>If the target throws, it may have taken any part of the block, so nothing is sent again: the
 * exception reaches the caller, {@link #pending} keeps the block, and each later call that would
 * write throws {@link IllegalStateException}.
 *
 * @param <KType> the type of the values
 */
@Template(nested = true)
public interface KTypeBufferedOutput<KType>
    extends KTypeOutputIterator<KType>, Flushable, Closeable {
  /**
   * Returns a copy of the values that are still in the buffer. After a failure, the target may have
   * taken some of them.
   */
  KTypeSpan<KType> pending();

  /** Passes on what is buffered, and flushes the target if it is {@link Flushable}. */
  @Override
  void flush();

  /** Flushes, and refuses further values. The target stays open. */
  @Override
  void close();
}
