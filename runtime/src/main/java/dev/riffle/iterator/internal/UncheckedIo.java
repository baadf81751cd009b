package dev.riffle.iterator.internal;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Lets iterators do I/O, although their methods cannot declare its exception. */
public final class UncheckedIo {
  /** The number of bytes or characters that are read or written at a time. */
  public static final int BLOCK = 8192;

  /** Work that may fail. */
  public interface Step {
    void run() throws IOException;
  }

  private UncheckedIo() {}

  public static void run(Step step) {
    try {
      step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void flush(Object sink) {
    if (sink instanceof Flushable flushable) {
      run(flushable::flush);
    }
  }
}
