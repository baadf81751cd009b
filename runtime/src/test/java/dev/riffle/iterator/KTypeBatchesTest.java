package dev.riffle.iterator;

import static dev.riffle.api.ExecutionPolicy.PARALLEL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.algorithm.KTypeAlgorithms;
import dev.riffle.api.BufferedOutput;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.processor.template.Template;
import dev.riffle.testing.Fuse;
import dev.riffle.testing.KTypeFixture;
import java.io.BufferedWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches and buffers give whole blocks, whichever algorithm feeds them. */
@Template
class KTypeBatchesTest<KType> extends KTypeFixture<KType> {
  private final Fuse fuse = new Fuse();
  private final List<List<Integer>> received = new ArrayList<>();
  private final AtomicInteger read = new AtomicInteger();

  /** The consumer spoils each batch, as it may, before it fails or keeps the numbers. */
  private BufferedOutput<KType> batches(int size) {
    return KTypeOutputs.batches(
        size,
        batch -> {
          List<Integer> numbers = numbers(KTypeSpans.of(batch));
          KTypeAlgorithms.fill(batch, value(-1));
          received.add(fuse.pass(numbers));
        });
  }

  /** The target records a single put as a block of one. */
  private BufferedOutput<KType> buffered(int size) {
    return KTypeOutputs.buffered(
        new OutputIterator<KType>() {
          @Override
          public void put(KType value) {
            received.add(List.of(number(value)));
          }

          @Override
          @SuppressWarnings("unchecked")
          public void putAll(Span<? extends KType> values) {
            received.add(
                fuse.pass(
                    IntStream.range(0, values.size())
                        .mapToObj(i -> number(values.get(i)))
                        .toList()));
          }
        },
        size);
  }

  private BufferedOutput<KType> output(boolean batches, int size) {
    received.clear();
    read.set(0);
    return batches ? batches(size) : buffered(size);
  }

  private KType next() {
    return value(read.getAndIncrement());
  }

  /** Returns ways to put the numbers below a count, which count each value that they make. */
  private List<Consumer<OutputIterator<KType>>> making(int count) {
    return List.of(
        out -> KTypeAlgorithms.generateN(out, count, this::next),
        out -> KTypeAlgorithms.copy(iterator(count, this::next), out),
        out -> KTypeAlgorithms.copyN(iterator(count + 5, this::next), count, out),
        out -> KTypeAlgorithms.transform(upTo(count), out, unused -> next()));
  }

  private List<Consumer<OutputIterator<KType>>> copying(int count) {
    return List.of(
        out -> KTypeAlgorithms.copy(upTo(count), out),
        out -> KTypeAlgorithms.copy(span(IntStream.range(0, count).toArray()).iterator(), out),
        out -> KTypeAlgorithms.reverseCopy(KTypeSpans.of(upTo(count)).reversed(), out),
        out ->
            KTypeAlgorithms.copyN(upTo(count), 30, out)
                .putAll(KTypeSpans.of(upTo(count)).slice(30, count)));
  }

  private List<Integer> all() {
    return received.stream().flatMap(List::stream).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyAlgorithmGivesWholeBlocksAndThenTheRest(boolean batches) {
    List<Integer> sizes = List.of(100, 100, 100, 100, 100, 100, 100, 100, 100, 100, 50);
    for (var write : Stream.concat(making(1050).stream(), copying(1050).stream()).toList()) {
      try (BufferedOutput<KType> out = output(batches, 100)) {
        write.accept(out);
        assertThat(received).hasSize(10);
      }
      assertEquals(sizes, received.stream().map(List::size).toList());
      assertEquals(numbers(upTo(1050)), all());
    }
    try (BufferedOutput<KType> out = output(batches, 100)) {
      KTypeAlgorithms.fillN(out, 1050, value(7));
    }
    assertEquals(sizes, received.stream().map(List::size).toList());
    assertThat(all()).containsOnly(7);
  }

  @Test
  void parallelAlgorithmsGiveWholeBlocksToo() {
    try (BufferedOutput<KType> out = batches(1000)) {
      KTypeAlgorithms.fillN(PARALLEL, out, 70_001, value(1));
      KTypeAlgorithms.copy(PARALLEL, upTo(70_001), out);
      KTypeAlgorithms.generateN(PARALLEL, out, 9998, this::next);
    }
    assertThat(received).hasSize(150).allMatch(batch -> batch.size() == 1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void afterAFailureEachValueThatWasMadeIsInTheTargetOrPending(boolean batches) {
    for (int way = 0; way < 8; way++) {
      for (int step = 0; step < 3; step++) {
        var write = way < 4 ? making(45).get(way) : copying(45).get(way - 4);
        BufferedOutput<KType> out = output(batches, 12);
        assertThat(fuse.blowsAt(step, () -> write.accept(out))).isTrue();
        assertThatIllegalStateException().isThrownBy(() -> out.put(value(0)));
        assertThatIllegalStateException().isThrownBy(out::close);

        received.add(numbers(out.pending()));
        assertEquals(numbers(upTo(12 * (step + 1))), all());
        assertEquals(way < 4 ? all().size() : 0, read.get());
      }
    }
  }

  @Test
  void valuesMadeInParallelAreAllPendingAfterAFailure() {
    BufferedOutput<KType> out = batches(100);
    assertThat(fuse.blowsAt(3, () -> KTypeAlgorithms.generateN(PARALLEL, out, 20_000, this::next)))
        .isTrue();
    assertThatIllegalStateException().isThrownBy(() -> out.put(value(0)));
    received.add(numbers(out.pending()));
    assertEquals(numbers(upTo(20_000)), all().stream().sorted().toList());
  }

  @Test
  void batchesAreNewAndNeverEmpty() {
    List<Object> kept = new ArrayList<>();
    try (BufferedOutput<KType> out = KTypeOutputs.batches(2, kept::add)) {
      out.flush();
      out.putAll(upTo(0));
      out.putAll(upTo(4));
      out.flush();
      out.put(value(4));
      out.flush();
    }
    assertEquals(
        List.of(List.of(0, 1), List.of(2, 3), List.of(4)),
        kept.stream().map(this::numbersOfSeveral).toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, -1, Integer.MIN_VALUE})
  void sizeBelowOneIsRefusedByName(int size) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> batches(size))
        .withMessage("batch size is not positive: " + size);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, Integer.MAX_VALUE})
  void smallestAndLargestSizesWork(int size) {
    try (BufferedOutput<KType> out = batches(size)) {
      KTypeAlgorithms.generateN(out, 20, this::next);
    }
    assertThat(received).hasSize(size == 1 ? 20 : 1);
    assertEquals(numbers(upTo(20)), all());
  }

  @Test
  void consumerThatWritesToItsOwnOutputIsRefused() {
    var self = new AtomicReference<BufferedOutput<KType>>();
    self.set(KTypeOutputs.batches(3, batch -> self.get().put(value(9))));
    self.get().put(value(1));
    assertThatIllegalStateException()
        .isThrownBy(self.get()::flush)
        .withMessageContaining("calling");
    assertThat(numbers(self.get().pending())).containsExactly(1);
  }

  @Test
  void consumerMayChangeTheSource() {
    KType[] source = upTo(6);
    try (BufferedOutput<KType> out =
        KTypeOutputs.batches(
            2,
            batch -> {
              received.add(numbers(KTypeSpans.of(batch)));
              KTypeAlgorithms.fill(source, value(-1));
            })) {
      KTypeAlgorithms.copy(source, out);
      KTypeAlgorithms.copy(upTo(6), KTypeOutputs.overwriting(source));
      KTypeAlgorithms.transform(source, out, value -> value);
    }
    assertThat(all()).containsExactly(0, 1, 2, 3, 4, 5, 0, 1, 2, 3, 4, 5);
  }

  @Test
  void printerWithAFormatWritesWholeLinesUpToAFailure() {
    var text = new StringWriter();
    OutputIterator<KType> printer =
        KTypeOutputs.printer(
            new BufferedWriter(text), ";", value -> "#" + fuse.pass(number(value)));
    printer.put(value(9));
    printer.putRepeated(value(8), 2);
    assertThat(fuse.blowsAt(2, () -> KTypeAlgorithms.copy(upTo(5), printer))).isTrue();
    KTypeOutputs.buffered(KTypeOutputs.buffered(printer, 2), 3).flush();
    assertThat(text).hasToString("#9;#8;#8;#0;#1;");
  }
}
