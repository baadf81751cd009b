package dev.riffle.iterator;

import java.io.Closeable;
import java.io.IOException;

/** A block of bytes or characters that were read from a source and are not all consumed. */
abstract class ReadAhead {
  int position;
  private int limit;
  private boolean ended;
  private boolean closed;

  /** Reads into the block with one call, and returns the count, or -1 at the end. */
  abstract int readBlock() throws IOException;

  abstract int at(int index);

  /** Returns whether a value is at hand, after reading if none was. */
  final boolean fill() throws IOException {
    checkOpen();
    // A terminal reports its end once, and would wait again if it were asked again.
    while (position == limit && !ended) {
      int count = readBlock();
      ended = count < 0;
      position = 0;
      limit = Math.max(count, 0);
    }
    return position < limit;
  }

  final int buffered() throws IOException {
    checkOpen();
    return limit - position;
  }

  /** Returns the values that have been read and not consumed. */
  final int[] atHand() {
    int[] values = new int[limit - position];
    for (int i = 0; i < values.length; i++) {
      values[i] = at(position + i);
    }
    return values;
  }

  /** Closes the source. What was read ahead cannot be read after that. */
  final void close(Closeable source) throws IOException {
    closed = true;
    source.close();
  }

  private void checkOpen() throws IOException {
    if (closed) {
      throw new IOException("the input is closed");
    }
  }

  /** Does what {@code read} of a stream or reader does, given the block's array. */
  final int moveTo(Object block, Object target, int offset, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, buffered());
    System.arraycopy(block, position, target, offset, count);
    position += count;
    return count;
  }
}
