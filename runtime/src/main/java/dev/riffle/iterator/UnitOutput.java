package dev.riffle.iterator;

import dev.riffle.api.OutputIterator;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.UncheckedIo;
import java.io.Flushable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;

/** Writes ints to a sink of bytes or characters, a block at a time. */
abstract class UnitOutput implements OutputIterator.OfInt, Flushable {
  private final Object sink;
  private final int min;
  private final int max;

  UnitOutput(Object sink, int min, int max) {
    this.sink = Objects.requireNonNull(sink, "sink");
    this.min = min;
    this.max = max;
  }

  abstract void write(int[] values, int from, int to) throws IOException;

  @Override
  public final void put(int value) {
    putAll(new int[] {value});
  }

  @Override
  public final void putAll(int[] values) {
    for (int value : values) {
      if (value < min || value > max) {
        throw new IllegalArgumentException(value + " is outside " + min + " to " + max);
      }
    }
    UncheckedIo.run(
        () -> {
          for (int left = values.length; left > 0; left -= UncheckedIo.BLOCK) {
            int from = values.length - left;
            write(values, from, from + Math.min(left, UncheckedIo.BLOCK));
          }
        });
  }

  @Override
  public final void putRepeated(int value, int count) {
    for (int left = Sizes.checkCount(count); left > 0; left -= UncheckedIo.BLOCK) {
      int[] block = new int[Math.min(left, UncheckedIo.BLOCK)];
      Arrays.fill(block, value);
      putAll(block);
    }
  }

  @Override
  public final void flush() {
    UncheckedIo.flush(sink);
  }
}
