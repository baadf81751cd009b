package dev.riffle.iterator;

import dev.riffle.api.OutputIterator;
import dev.riffle.iterator.internal.UncheckedIo;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * Iterators over byte streams, readers and writers, as C++'s {@code istreambuf_iterator} and {@code
 * ostreambuf_iterator} are. Bytes and characters travel as ints. None of them closes its stream.
 *
 * <pre>{@code
 * var word = new StringBuilder();
 * var in = StreamIterators.charsOf(new StringReader("HAL 9000"));
 * IntAlgorithms.copyN(in, 3, StreamIterators.charsTo(word)); // "HAL"
 * }</pre>
 */
public final class StreamIterators {
  private StreamIterators() {}

  /** Returns an iterator over a stream's bytes, from 0 to 255. */
  public static InputIterator<InputStream> bytesOf(InputStream source) {
    Objects.requireNonNull(source, "source");
    byte[] block = new byte[UncheckedIo.BLOCK];
    var input =
        new ReadAhead() {
          @Override
          int readBlock() throws IOException {
            return source.read(block, 0, block.length);
          }

          @Override
          int at(int index) {
            return block[index] & 0xff;
          }
        };
    return new InputIterator<>(
        input,
        new InputStream() {
          @Override
          public int read() throws IOException {
            return input.fill() ? input.at(input.position++) : -1;
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, target.length);
            return input.moveTo(block, target, offset, length);
          }

          @Override
          public int available() throws IOException {
            return input.buffered() > 0 ? input.buffered() : source.available();
          }

          @Override
          public void close() throws IOException {
            input.close(source);
          }
        });
  }

  /** Returns an iterator over a reader's UTF-16 characters. */
  public static InputIterator<Reader> charsOf(Reader source) {
    Objects.requireNonNull(source, "source");
    char[] block = new char[UncheckedIo.BLOCK];
    var input =
        new ReadAhead() {
          @Override
          int readBlock() throws IOException {
            return source.read(block, 0, block.length);
          }

          @Override
          int at(int index) {
            return block[index];
          }
        };
    return new InputIterator<>(
        input,
        new Reader() {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, target.length);
            return input.moveTo(block, target, offset, length);
          }

          @Override
          public boolean ready() throws IOException {
            return input.buffered() > 0 || source.ready();
          }

          @Override
          public void close() throws IOException {
            input.close(source);
          }
        });
  }

  /**
   * Returns an output that writes each value as a byte, and refuses one outside -128 to 255. An I/O
   * error surfaces as {@link UncheckedIOException}.
   */
  public static OutputIterator.OfInt bytesTo(OutputStream sink) {
    return new UnitOutput(sink, Byte.MIN_VALUE, 0xff) {
      @Override
      void write(int[] values, int from, int to) throws IOException {
        byte[] bytes = new byte[to - from];
        for (int i = 0; i < bytes.length; i++) {
          bytes[i] = (byte) values[from + i];
        }
        sink.write(bytes);
      }
    };
  }

  /**
   * Returns an output that writes each value as a UTF-16 character, and refuses one outside 0 to
   * 65,535. An I/O error surfaces as {@link UncheckedIOException}.
   */
  public static OutputIterator.OfInt charsTo(Appendable sink) {
    return new UnitOutput(sink, Character.MIN_VALUE, Character.MAX_VALUE) {
      @Override
      void write(int[] values, int from, int to) throws IOException {
        sink.append(new String(values, from, to - from));
      }
    };
  }
}
