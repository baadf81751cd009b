package dev.riffle.iterator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.riffle.algorithm.KTypeAlgorithms;
import dev.riffle.api.Cursor;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.Span;
import dev.riffle.processor.template.Template;
import dev.riffle.random.SplitMix64;
import dev.riffle.testing.KTypeFixture;
import dev.riffle.testing.Serial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;

@Template
class KTypeSpansTest<KType> extends KTypeFixture<KType> {
  @Test
  void reverseCursorReadsJustBeforeItsBase() {
    Span<KType> span = span(1, 2, 3, 4, 5).slice(1, 4);
    for (Cursor<KType> r = span.rbegin(); !r.equals(span.rend()); r = r.plus(1)) {
      assertThat(number(r.get())).isEqualTo(4 - r.index()).isEqualTo(number(r.base().get(-1)));
      assertThat(r.compareTo(r.plus(1))).isNegative();
      assertThat(r.base().compareTo(r.plus(1).base())).isPositive();
    }
    assertThat(span.rbegin().distanceTo(span.rend())).isEqualTo(3);
    assertThat(span.rbegin().base()).isEqualTo(span.end()).hasSameHashCodeAs(span.end());
    assertThat(numbers(span.rbegin().plus(1).until(span.rend()))).containsExactly(3, 2);
  }

  @Test
  void nothingCanBeSetThroughTheReadOnlyForm() {
    Span<KType> span = span(3, 1, 4);
    assertThat(number(span.rbegin().get())).isEqualTo(4);
    span.rbegin().set(value(42));
    Span<KType> locked = span.readOnly().reversed().slice(0, 2);
    for (Runnable write :
        List.<Runnable>of(
            () -> span.crbegin().set(value(0)),
            () -> span.crend().base().set(value(0)),
            () -> KTypeAlgorithms.fill(locked, value(0)),
            () -> KTypeAlgorithms.reverse(locked),
            () -> KTypeAlgorithms.shuffle(locked, new SplitMix64(1)))) {
      assertThrows(UnsupportedOperationException.class, write::run);
    }
    assertThat(numbers(span)).containsExactly(3, 1, 42);
  }

  @Test
  void cursorsStayInsideTheirSpan() {
    Span<KType> span = span(1, 2, 3, 4).slice(1, 3);
    assertThrows(IndexOutOfBoundsException.class, () -> span.end().get());
    assertThrows(IndexOutOfBoundsException.class, () -> span.begin().get(-1));
    assertThrows(IndexOutOfBoundsException.class, () -> span.end().plus(Integer.MAX_VALUE));
    assertThrows(IndexOutOfBoundsException.class, () -> span.end().until(span.begin()));
    assertThrows(IllegalArgumentException.class, () -> span.begin().distanceTo(span.rend()));
  }

  @Test
  void spansAndCursorsOfAChangedSequenceFailFast() {
    OrderedSequence<KType> sequence = sequence(1, 2, 3);
    Cursor<KType> cursor = sequence.begin();
    Iterator<KType> iterator = sequence.iterator();
    sequence.set(0, value(9));
    assertThat(number(cursor.get())).isEqualTo(9);
    sequence.addLast(value(4));
    assertThrows(ConcurrentModificationException.class, () -> cursor.get());
    assertThrows(ConcurrentModificationException.class, () -> iterator.next());
  }

  @Test
  void sequenceAgreesWithAJdkList() {
    var random = new SplitMix64(1);
    OrderedSequence<KType> sequence = sequence();
    List<Integer> model = new ArrayList<>();
    for (int step = 0; step < 20_000; step++) {
      int size = model.size();
      int index = new int[] {0, size, random.nextInt(size + 1)}[random.nextInt(3)];
      int action = random.nextInt(size > 60 ? 40 : 7);
      if (action < 2) {
        sequence.insert(index, value(step));
        model.add(index, step);
      } else if (action == 2) {
        int from = random.nextInt(size + 1);
        int to = Math.min(size, from + 9);
        KTypeOutputs.inserter(sequence, index).putAll(sequence.slice(from, to));
        model.addAll(index, List.copyOf(model.subList(from, to)));
      } else if (action == 3) {
        KTypeAlgorithms.reverse(sequence.slice(index, size));
        Collections.reverse(model.subList(index, size));
      } else if (action == 39) {
        sequence.clear();
        model.clear();
      } else if (size > 0) {
        int at = Math.min(index, size - 1);
        assertThat(number(sequence.removeAt(at))).isEqualTo(model.remove(at));
      }
      assertThat(numbers(sequence)).isEqualTo(model);
    }
  }

  @Test
  void sequenceWorksAsADeque() {
    OrderedSequence<KType> sequence = sequence(2);
    sequence.addFirst(value(1));
    sequence.addLast(value(3));
    assertThat(sequence)
        .isEqualTo(sequence(1, 2, 3))
        .hasSameHashCodeAs(sequence(1, 2, 3))
        .isNotEqualTo(sequence(1, 3, 2));
    assertThat(
            List.of(
                number(sequence.removeLast()),
                number(sequence.removeFirst()),
                number(sequence.removeLast())))
        .containsExactly(3, 1, 2);
    assertThrows(NoSuchElementException.class, sequence::removeFirst);
  }

  @Test
  void sequenceIsSerializable() throws Exception {
    OrderedSequence<KType> sequence = sequence(3, 1, 4, 1, 5);
    assertThat(Serial.copy(sequence)).isEqualTo(sequence);
    assertThat(Serial.fixture("v1/KTypeArraySequence")).isEqualTo(sequence);
    Serial.assertTruncationIsRefused(sequence);
  }

  @Test
  void streamsOfASequenceBindLate() {
    OrderedSequence<KType> values = sequence(1, 2, 3);
    var stream = values.stream();
    var parallel = values.stream().parallel();
    var spliterator = values.spliterator();
    values.addLast(value(4));
    assertThat(stream.count()).isEqualTo(4);
    assertThat(Arrays.toString(parallel.toArray())).isEqualTo(values.toString());
    assertThat(spliterator.getExactSizeIfKnown()).isEqualTo(4);
  }
}
