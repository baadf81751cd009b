package dev.riffle.iterator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.OutputIterator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class StreamIteratorsTest {
  @Test
  void readsALineAndLeavesTheRest() throws IOException {
    InputIterator<Reader> in = StreamIterators.charsOf(new StringReader("HAL 9000\nmore"));
    InputIterator<Reader> end = StreamIterators.charsOf(Reader.nullReader());
    var line = new StringBuilder();
    OutputIterator.OfInt out = StreamIterators.charsTo(line);
    while (in.peek() != '\n') {
      out.put(in.nextInt());
    }
    assertThat(line).hasToString("HAL 9000");
    assertThat(in.equal(StreamIterators.charsOf(new StringReader("x")))).isTrue();
    assertThat(in.equal(end)).isFalse();
    var rest = new StringWriter();
    in.rest().transferTo(rest);
    assertThat(rest).hasToString("\nmore");
    assertThat(in.equal(end)).isTrue();
    assertThrows(NoSuchElementException.class, in::peek);
  }

  @Test
  void everyByteSurvivesAcrossBlocks() throws IOException {
    byte[] bytes = new byte[30_000];
    new Random(1).nextBytes(bytes);
    bytes[0] = (byte) 0xff;
    InputIterator<InputStream> in = StreamIterators.bytesOf(new ByteArrayInputStream(bytes));
    assertThat(in.peek()).isEqualTo(255);
    var copy = new ByteArrayOutputStream();
    IntAlgorithms.copyN(in, 20_000, StreamIterators.bytesTo(copy));
    in.rest().transferTo(copy);
    assertThat(copy.toByteArray()).isEqualTo(bytes);
  }

  @Test
  void readsInBlocksButNeverAheadOfTheQuestion() {
    var reads = new AtomicInteger();
    var failure = new IOException("the line is down");
    var terminal =
        new StringReader("ok") {
          @Override
          public int read(char[] target, int offset, int length) throws IOException {
            if (reads.incrementAndGet() > 1) {
              throw failure;
            }
            return super.read(target, offset, length);
          }
        };
    InputIterator<Reader> in = StreamIterators.charsOf(terminal);
    assertThat(reads).hasValue(0);
    var text = new StringBuilder();
    IntAlgorithms.copyN(in, 2, StreamIterators.charsTo(text));
    assertThat(text).hasToString("ok");
    assertThat(reads).hasValue(1);
    assertThatThrownBy(in::hasNext)
        .isInstanceOf(UncheckedIOException.class)
        .cause()
        .isSameAs(failure);
  }

  @Test
  void wholeStreamIsCopiedABlockAtATime() {
    byte[] bytes = new byte[30_000];
    new Random(1).nextBytes(bytes);
    var writes = new AtomicInteger();
    var sink =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] block, int offset, int length) {
            writes.incrementAndGet();
            super.write(block, offset, length);
          }
        };
    IntAlgorithms.copy(
        StreamIterators.bytesOf(new ByteArrayInputStream(bytes)), StreamIterators.bytesTo(sink));
    assertThat(sink.toByteArray()).isEqualTo(bytes);
    assertThat(writes).hasValue(4);

    var text = new IntArraySequence();
    IntAlgorithms.copy(StreamIterators.charsOf(new StringReader("ab")), text::addLast);
    assertThat(text.toArray()).containsExactly('a', 'b');
  }

  @Test
  void closedRestGivesNothingThatWasReadAhead() throws IOException {
    InputIterator<Reader> chars = StreamIterators.charsOf(new StringReader("abc"));
    InputIterator<InputStream> bytes =
        StreamIterators.bytesOf(new ByteArrayInputStream(new byte[3]));
    assertThat(chars.nextInt() + bytes.nextInt()).isEqualTo('a');
    chars.rest().close();
    bytes.rest().close();
    List<Executable> reads =
        List.of(
            chars.rest()::read,
            chars.rest()::ready,
            () -> chars.rest().skip(1),
            () -> chars.rest().read(new char[0]),
            bytes.rest()::read,
            bytes.rest()::available,
            bytes.rest()::readAllBytes);
    reads.forEach(read -> assertThrows(IOException.class, read));
    assertThrows(UncheckedIOException.class, chars::nextInt);
    assertThrows(UncheckedIOException.class, bytes::hasNext);
  }

  @Test
  void valueThatIsNoByteIsRefusedBeforeAnyIsWritten() {
    var sink = new ByteArrayOutputStream();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StreamIterators.bytesTo(sink).putAll(new int[] {1, 256}))
        .withMessageContaining("256");
    assertThat(sink.size()).isZero();
  }
}
