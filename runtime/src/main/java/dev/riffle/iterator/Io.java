package dev.riffle.iterator;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Lets iterators do I/O, although their methods cannot declare its exception. */
final class Io {
  /** The number of bytes or characters that are read or written at a time. */
  static final int BLOCK = 8192;

  interface Step {
    void run() throws IOException;
  }

  private Io() {}

  static void run(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void flush(Object sink) {
    if (sink instanceof Flushable flushable) {
      run(flushable::flush);
    }
  }
}
