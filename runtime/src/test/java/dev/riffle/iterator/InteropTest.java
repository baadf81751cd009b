package dev.riffle.iterator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.testing.compile.JavaFileObjects;
import dev.riffle.algorithm.Algorithms;
import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.algorithm.LongAlgorithms;
import dev.riffle.api.Cursor;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.random.SplitMix64;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Outputs and spans over what programs already have. */
@SuppressWarnings("JdkObsolete")
class InteropTest {
  static Stream<List<String>> lists() {
    List<String> start = List.of("a", "b", "c");
    return Stream.of(
        new ArrayList<>(start),
        new LinkedList<>(start),
        new CopyOnWriteArrayList<>(start),
        Collections.synchronizedList(new LinkedList<>(start)));
  }

  @ParameterizedTest
  @MethodSource("lists")
  void anyListTakesEveryInserter(List<String> list) {
    Algorithms.copy(Spans.of(list), Outputs.backInserter(list));
    Algorithms.copy(new String[] {"1", "2"}, Outputs.frontInserter(list)).put("3");
    Algorithms.fillN(Outputs.inserter(list, Spans.of(list).begin().plus(4)), 2, "-").put("+");
    Algorithms.reverse(Spans.of(list).slice(9, 12));
    assertThat(String.join("", list)).isEqualTo("321a--+bccba");
  }

  @ParameterizedTest
  @MethodSource("lists")
  void positionsInAChangedListFailFast(List<String> list) {
    OutputIterator<String> out = Outputs.inserter(list, 1);
    Cursor<String> cursor = Spans.of(list).begin();
    list.add("d");
    assertThrows(ConcurrentModificationException.class, () -> out.put("x"));
    assertThrows(ConcurrentModificationException.class, cursor::get);
  }

  @ParameterizedTest
  @MethodSource("lists")
  void overlappingViewsOfOneListAreReadFirst(List<String> list) {
    Algorithms.copy(Spans.of(list).slice(0, 2), Outputs.overwriting(Spans.of(list).slice(1, 3)));
    assertThat(list).containsExactly("a", "a", "b");
  }

  @Test
  void linkedListTakesLinearTime() {
    List<Integer> list = new LinkedList<>(Collections.nCopies(400_000, 0));
    // Finding each index afresh would follow 10^11 links.
    assertTimeoutPreemptively(
        Duration.ofSeconds(30),
        () -> {
          Algorithms.generateN(Outputs.inserter(list, 200_000), 400_000, () -> 1);
          Algorithms.shuffle(Spans.of(list), new SplitMix64(1));
          Algorithms.transform(
              Spans.of(list).reversed(), Outputs.overwriting(Spans.of(list)), n -> n + 1);
          assertThat(Spans.of(list).reversed().stream().mapToInt(n -> n).sum())
              .isEqualTo(1_200_000);
        });
  }

  @Test
  void dequesSetsAndBoundedQueues() {
    Deque<Integer> deque = new ArrayDeque<>(List.of(0));
    IntAlgorithms.copy(new int[] {1, 2}, IntOutputs.boxing(Outputs.frontInserter(deque)));
    Stream.of(3, 4).forEach(Outputs.backInserter(deque));
    assertThat(deque).containsExactly(2, 1, 0, 3, 4);
    Set<Long> set = new TreeSet<>();
    LongAlgorithms.copy(new long[] {2, 1, 2}, LongOutputs.inserter(set))
        .putRepeated(5, 1_000_000_000);
    assertThat(set).containsExactly(1L, 2L, 5L);
    Queue<String> queue = new ArrayBlockingQueue<>(2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Algorithms.fillN(Outputs.inserter(queue), 3, "x"));
    assertThat(queue).isEmpty();
  }

  @Test
  void anotherLibrarysListIsAnOutputThroughAMethodReference() {
    var list = new it.unimi.dsi.fastutil.ints.IntArrayList();
    IntAlgorithms.reverseCopy(new int[] {1, 2, 3}, list::add);
    IntAlgorithms.fillN(list::add, 2, 7);
    assertThat(list.toIntArray()).containsExactly(3, 2, 1, 7, 7);
  }

  @Test
  void sequenceRefusesNullAndChangesNothing() {
    OrderedSequence<String> sequence = ArraySequence.of("a", "b");
    String[] values = {"x", null};
    assertThrows(
        NullPointerException.class, () -> Algorithms.copy(values, Outputs.inserter(sequence, 1)));
    assertThrows(
        NullPointerException.class, () -> Algorithms.copy(values, Outputs.overwriting(sequence)));
    assertThat(sequence).containsExactly("a", "b");
  }

  @Test
  void reverseCursorOverCharacters() {
    Span.OfInt text = IntSpans.of("Hello, world".chars().toArray());
    Cursor.OfInt r = text.rbegin();
    r.set(7, 'O');
    var result = new StringBuilder();
    IntAlgorithms.copy(r.plus(7).until(text.rend()), StreamIterators.charsTo(result));
    assertThat(result).hasToString("OlleH");
  }

  @ParameterizedTest
  @CsvSource({
    "'IntOutputs.inserter(IntArraySequence.of(1), IntArraySequence.of(1).begin())', SUCCESS",
    "'IntOutputs.inserter(IntArraySequence.of(1), LongArraySequence.of(1).begin())', FAILURE",
    "'Outputs.inserter(new ArraySequence<String>(), new ArraySequence<String>().begin())', SUCCESS",
    "'Outputs.inserter(new ArraySequence<String>(), new ArraySequence<Long>().begin())', FAILURE"
  })
  void cursorOfAnotherElementTypeDoesNotCompile(
      String call, com.google.testing.compile.Compilation.Status status) {
    var source =
        JavaFileObjects.forSourceString(
            "Use", "import dev.riffle.iterator.*; class Use { Object out = " + call + "; }");
    assertThat(
            com.google.testing.compile.Compiler.javac()
                .withOptions("-proc:none")
                .compile(source)
                .status())
        .isEqualTo(status);
  }
}
