package dev.riffle.random;

import dev.riffle.internal.Sizes;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/**
 * Streams of a generator's values. They ask for one value at a time even when they run in parallel,
 * so the generator needs no lock and the values keep their order.
 */
final class OrderedStreams extends Spliterators.AbstractLongSpliterator {
  private final LongSupplier next;
  private long left;

  private OrderedStreams(long count, LongSupplier next) {
    super(count, Spliterator.ORDERED | Spliterator.SIZED | Spliterator.NONNULL);
    this.next = next;
    left = count;
  }

  static LongStream longs(long count, LongSupplier next) {
    // The superclass takes the largest long for an unknown size, and would then split wrongly.
    long size = Math.min(Sizes.checkCount(count), Long.MAX_VALUE - 1);
    return StreamSupport.longStream(new OrderedStreams(size, next), false);
  }

  static IntStream ints(long count, IntSupplier next) {
    return longs(count, next::getAsInt).mapToInt(value -> (int) value);
  }

  static DoubleStream doubles(long count, DoubleSupplier next) {
    return longs(count, () -> Double.doubleToRawLongBits(next.getAsDouble()))
        .mapToDouble(Double::longBitsToDouble);
  }

  @Override
  public boolean tryAdvance(LongConsumer action) {
    if (left == 0) {
      return false;
    }
    left--;
    action.accept(next.getAsLong());
    return true;
  }

  /**
   * Returns the number of values that are left. The superclass would go on counting those that have
   * been given.
   */
  @Override
  public long estimateSize() {
    return left;
  }
}
