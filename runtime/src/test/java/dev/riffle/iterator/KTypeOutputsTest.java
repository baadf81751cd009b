package dev.riffle.iterator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.riffle.algorithm.KTypeAlgorithms;
import dev.riffle.api.BufferedOutput;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.container.KTypeRandomList;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Allocation;
import dev.riffle.testing.KTypeFixture;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Template
class KTypeOutputsTest<KType> extends KTypeFixture<KType> {
  @Test
  void backInserterAppends() {
    OrderedSequence<KType> sequence = sequence(3);
    OutputIterator<KType> out = KTypeOutputs.backInserter(sequence);
    IntStream.range(0, 3).forEach(n -> out.put(value(n)));
    var text = new StringBuilder();
    KTypeAlgorithms.copy(sequence, KTypeOutputs.printer(text, " "));
    assertThat(text).hasToString(printed(3, 0, 1, 2));
  }

  @Test
  void frontInserterReverses() {
    OrderedSequence<KType> sequence = sequence(1, 2, 3, 4, 5);
    KTypeAlgorithms.copy(array(10, 20, 30, 40), KTypeOutputs.frontInserter(sequence))
        .put(value(50));
    assertThat(numbers(sequence)).containsExactly(50, 40, 30, 20, 10, 1, 2, 3, 4, 5);
  }

  @Test
  void inserterKeepsTheOrderOfThePuts() {
    OrderedSequence<KType> sequence = sequence(1, 2, 3);
    span(7, 8).stream().forEach(KTypeOutputs.inserter(sequence, 1));
    assertThat(numbers(sequence)).containsExactly(1, 7, 8, 2, 3);
    KTypeOutputs.inserter(sequence, sequence.rbegin().plus(1).base()).putAll(array(5, 6));
    assertThat(numbers(sequence)).containsExactly(1, 7, 8, 2, 5, 6, 3);
  }

  @Test
  void inserterRefusesAForeignOrReversePosition() {
    OrderedSequence<KType> sequence = sequence(1, 2, 3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KTypeOutputs.inserter(sequence, sequence(1, 2, 3).begin()))
        .withMessageContaining("another container");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KTypeOutputs.inserter(sequence, sequence.rbegin()))
        .withMessageContaining("base()");
    assertThatThrownBy(() -> KTypeOutputs.inserter(sequence, 4)).hasMessageContaining("4");
  }

  @Test
  void outputsWithAPositionFailFast() {
    OrderedSequence<KType> sequence = sequence(1, 2, 3);
    OutputIterator<KType> inserter = KTypeOutputs.inserter(sequence, 1);
    OutputIterator<KType> overwriter = KTypeOutputs.overwriting(sequence);
    sequence.addLast(sequence.removeFirst());
    assertThrows(ConcurrentModificationException.class, () -> inserter.put(value(9)));
    assertThrows(ConcurrentModificationException.class, () -> overwriter.putAll(array(9)));
    assertThat(numbers(sequence)).containsExactly(2, 3, 1);
  }

  @Test
  void singlePutsIntoTheMiddleTakeLinearTime() {
    OrderedSequence<KType> sequence = KTypeArraySequence.of(upTo(1_000_000));
    OutputIterator<KType> out = KTypeOutputs.inserter(sequence, 10);
    KType value = value(-1);
    // Moving the tail at each put would copy 10^12 elements.
    assertTimeoutPreemptively(
        Duration.ofSeconds(30), () -> IntStream.range(0, 1_000_000).forEach(i -> out.put(value)));
    assertThat(numbers(sequence.slice(1_000_009, 1_000_011))).containsExactly(-1, 10);
  }

  @Tag(Allocation.TAG)
  @Test
  void bulkWritesIntoABackInserterGrowOnce() {
    KType[] source = upTo(100_000);
    long oneArray = Allocation.whenWarm(() -> KTypeArrayFactory.create(source.length));
    KType value = value(1);
    assertThat(
            Allocation.whenWarm(
                () -> KTypeAlgorithms.copy(source, KTypeOutputs.backInserter(sequence()))))
        .isLessThan(oneArray + 2000);
    assertThat(
            Allocation.whenWarm(
                () ->
                    KTypeAlgorithms.fillN(
                        KTypeOutputs.backInserter(sequence()), source.length, value)))
        .isLessThan(oneArray + 2000);
  }

  @Tag(Allocation.TAG)
  @Test
  void sequenceWithRoomDoesNotGrowWhereverValuesGo() {
    int room = 100_000;
    KType value = value(1);
    List<Consumer<OrderedSequence<KType>>> fills =
        List.of(
            sequence -> IntStream.range(0, 2).forEach(i -> sequence.addFirst(value)),
            sequence -> IntStream.range(0, room).forEach(i -> sequence.addFirst(value)),
            sequence ->
                IntStream.range(0, room).forEach(i -> sequence.insert(Math.min(i, 9), value)),
            sequence ->
                IntStream.range(0, room / 8 * 7).forEach(i -> sequence.insert(i % 2 * i, value)),
            sequence -> {
              KTypeOutputs.frontInserter(sequence).putRepeated(value, room / 4 * 3);
              IntStream.range(0, 3 * room).forEach(i -> sequence.addLast(sequence.removeFirst()));
            });
    for (var fill : fills) {
      OrderedSequence<KType> sequence = sequence();
      sequence.ensureCapacity(room);
      fill.accept(sequence(1));
      assertThat(Allocation.of(() -> fill.accept(sequence))).isLessThan(room);
      sequence.clear();
      assertThat(Allocation.of(() -> fill.accept(sequence))).isLessThan(room);
    }
  }

  @Test
  void nearlyFullSequenceTakesConstantTimeAsAQueue() {
    OrderedSequence<KType> queue = KTypeArraySequence.of(upTo(1_000_000));
    // Moving all elements at each step would copy 10^12 of them.
    assertTimeoutPreemptively(
        Duration.ofSeconds(20),
        () -> IntStream.range(0, 1_000_001).forEach(i -> queue.addLast(queue.removeFirst())));
    assertThat(number(queue.get(0))).isOne();
  }

  @Test
  void sequenceMayBeItsOwnSource() {
    OrderedSequence<KType> sequence = sequence(1, 2);
    KTypeAlgorithms.copy(sequence, KTypeOutputs.backInserter(sequence));
    KTypeAlgorithms.reverseCopy(sequence.slice(0, 3), KTypeOutputs.inserter(sequence, 1));
    assertThat(numbers(sequence)).containsExactly(1, 1, 2, 1, 2, 1, 2);
    OrderedSequence<KType> other = sequence(1, 2, 3);
    KTypeAlgorithms.transform(other, KTypeOutputs.frontInserter(other), v -> value(10 * number(v)));
    KTypeAlgorithms.copy(other, other::addLast);
    assertThat(numbers(other)).containsExactly(30, 20, 10, 1, 2, 3, 30, 20, 10, 1, 2, 3);
  }

  @Test
  void writeThatCannotFitIsRefusedWhole() {
    KType[] array = array(1, 2, 3);
    OutputIterator<KType> out = KTypeOutputs.overwriting(array);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> out.putAll(upTo(4)))
        .withMessageContaining("4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KTypeAlgorithms.generateN(out, 4, () -> value(0)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KTypeOutputs.buffered(out, 2).putRepeated(value(0), 4));
    assertThat(numbers(array)).containsExactly(1, 2, 3);
    OrderedSequence<KType> sequence = sequence(1);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                KTypeAlgorithms.fillN(
                    KTypeOutputs.backInserter(sequence), Integer.MAX_VALUE, value(0)))
        .withMessageContaining("2147483647");
    assertThat(numbers(sequence)).containsExactly(1);
  }

  @Test
  void randomContainerChoosesThePositions() {
    KTypeRandomList<KType> list = new KTypeRandomList<>(Randomness.seeded(1));
    KTypeAlgorithms.copy(upTo(20), KTypeOutputs.inserter(list)).putRepeated(value(20), 2);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> KTypeAlgorithms.fillN(KTypeOutputs.inserter(list), Integer.MAX_VALUE, value(0)));
    KType[] result = upTo(22);
    KTypeAlgorithms.copy(list, KTypeOutputs.overwriting(result));
    List<Integer> expected = IntStream.range(0, 22).mapToObj(n -> Math.min(n, 20)).toList();
    assertThat(numbers(result))
        .isNotEqualTo(expected)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void bufferPassesBlocksOnWhenFullFlushedOrClosed() {
    OrderedSequence<KType> target = sequence();
    BufferedOutput<KType> out = KTypeOutputs.buffered(KTypeOutputs.backInserter(target), 4);
    IntStream.range(0, 5).forEach(n -> out.put(value(n)));
    assertThat(target.size()).isEqualTo(4);
    out.flush();
    assertThat(target.size()).isEqualTo(5);
    out.put(value(5));
    out.close();
    assertThat(numbers(target)).containsExactly(0, 1, 2, 3, 4, 5);
    assertThatIllegalStateException().isThrownBy(() -> out.put(value(6)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> KTypeOutputs.buffered(out, 0))
        .withMessageContaining("0");
  }

  @Test
  void bulkAppendToABufferEqualsThatManyPuts() {
    for (int count = 0; count < 15; count++) {
      var bulkText = new StringBuilder();
      var singleText = new StringBuilder();
      BufferedOutput<KType> bulk = KTypeOutputs.buffered(KTypeOutputs.printer(bulkText, " "), 4);
      BufferedOutput<KType> single =
          KTypeOutputs.buffered(KTypeOutputs.printer(singleText, " "), 4);
      bulk.putAll(upTo(count));
      bulk.putRepeated(value(7), count);
      for (int i = 0; i < 2 * count; i++) {
        single.put(value(i < count ? i : 7));
      }
      assertThat(bulkText).hasToString(singleText.toString());
      assertThat(numbers(bulk.pending())).isEqualTo(numbers(single.pending()));
    }
  }

  @Test
  void bufferWhoseTargetThrowsKeepsTheBlockAndSendsNothingTwice() {
    List<Integer> received = new ArrayList<>();
    BufferedOutput<KType> out = KTypeOutputs.buffered((KType v) -> received.add(6 / number(v)), 3);
    out.putAll(array(1, 0));
    assertThrows(ArithmeticException.class, () -> out.put(value(2)));
    assertThatIllegalStateException()
        .isThrownBy(out::close)
        .withCauseInstanceOf(ArithmeticException.class);
    assertThat(received).containsExactly(6);
    assertThat(numbers(out.pending())).containsExactly(1, 0, 2);
  }

  @Test
  void printerFlushesThroughABufferAndReportsIoErrors() throws IOException {
    var text = new StringWriter();
    var writer = new BufferedWriter(text);
    try (BufferedOutput<KType> out = KTypeOutputs.buffered(KTypeOutputs.printer(writer, " "), 8)) {
      out.putAll(array(1, 2));
    }
    assertThat(text).hasToString(printed(1, 2));
    writer.close();
    assertThatThrownBy(() -> KTypeOutputs.printer(writer, " ").put(value(1)))
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("Stream closed");
  }
}
