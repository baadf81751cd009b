package dev.riffle.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import dev.riffle.api.BufferedOutput;
import dev.riffle.api.OutputIterator;
import dev.riffle.container.RowOutput;
import dev.riffle.iterator.DoubleOutputs;
import dev.riffle.iterator.IntOutputs;
import dev.riffle.iterator.LongOutputs;
import dev.riffle.iterator.Outputs;
import dev.riffle.iterator.Spans;
import dev.riffle.random.Dialect;
import dev.riffle.random.Mt19937;
import java.io.BufferedWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedTransferQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The algorithms on the JDK's and Kotlin's collections, as they are. */
@SuppressWarnings("JdkObsolete")
class JdkCollectionsTest {
  /** Each job here would take minutes if its time were quadratic. */
  private static final Duration LINEAR = Duration.ofSeconds(20);

  static Stream<List<String>> lists() {
    List<String> start = Arrays.asList("a", "b", null, "d", "e");
    return Stream.of(
        start,
        new ArrayList<>(start),
        new LinkedList<>(start),
        new CopyOnWriteArrayList<>(start),
        new kotlin.collections.ArrayDeque<>(start),
        new LinkedList<>(Arrays.asList("x", "a", "b", null, "d", "e")).subList(1, 6),
        Collections.synchronizedList(new LinkedList<>(start)));
  }

  @ParameterizedTest
  @MethodSource("lists")
  void listGivesWhatAnArrayDoes(List<String> list) {
    String[] array = list.toArray(new String[0]);
    List<String> result = new ArrayList<>();
    OutputIterator<String> out = Outputs.backInserter(result);
    Algorithms.reverseCopy(list, out);
    Algorithms.copyN(list, 3, out);
    Algorithms.transform(list, out, value -> value + "!");
    assertThat(result)
        .containsExactly("e", "d", null, "b", "a", "a", "b", null, "a!", "b!", "null!", "d!", "e!");

    Algorithms.shuffle(list, new Mt19937(1), Dialect.LIBSTDCXX);
    Algorithms.shuffle(array, new Mt19937(1), Dialect.LIBSTDCXX);
    assertThat(list).containsExactly(array);
    Algorithms.reverse(list);
    Collections.reverse(Arrays.asList(array));
    assertThat(list).containsExactly(array);
    Algorithms.generate(list, List.of("1", "2", "3", "4", "5").iterator()::next);
    assertThat(list).containsExactly("1", "2", "3", "4", "5");
    Algorithms.fill(list, "z");
    assertThat(list).hasSize(5).containsOnly("z");
  }

  @Test
  void anyCollectionIsASourceEvenOfItself() {
    Collection<Integer> set = new LinkedHashSet<>(List.of(1, 2, 3));
    Algorithms.transform(set, Outputs.inserter(set), n -> 10 * n);
    assertThat(set).containsExactly(1, 2, 3, 10, 20, 30);
    List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
    Algorithms.copyN(list, 2, list::add);
    Algorithms.reverseCopy(list, Outputs.inserter(list, 1));
    assertThat(list).containsExactly(1, 2, 1, 3, 2, 1, 2, 3, 1, 2);
    assertThrows(IndexOutOfBoundsException.class, () -> Algorithms.copyN(set, 7, list::add));
    assertThat(list).hasSize(10);
  }

  @Test
  void listThatCannotChangeIsRefused() {
    List<Integer> list = List.of(1, 2);
    assertThrows(UnsupportedOperationException.class, () -> Algorithms.fill(list, 0));
    assertThrows(UnsupportedOperationException.class, () -> Algorithms.reverse(list));
  }

  @Test
  void linkedListTakesLinearTimeInEveryAlgorithm() {
    List<Integer> list = new LinkedList<>(Collections.nCopies(400_000, 0));
    long[] sum = {0};
    OutputIterator<Integer> adding = n -> sum[0] += n;
    assertTimeoutPreemptively(
        LINEAR,
        () -> {
          Algorithms.fill(list, 5);
          Algorithms.generate(list, () -> 1);
          Algorithms.reverse(list);
          Algorithms.shuffle(list, new Mt19937(1), Dialect.LIBCXX);
          Algorithms.reverseCopy(list, adding);
          Algorithms.copyN(list, 400_000, adding);
          Algorithms.transform(list, adding, n -> n);
          Algorithms.copy(list.iterator(), Outputs.overwriting(Spans.of(list)));
        });
    assertThat(sum[0]).isEqualTo(1_200_000);
  }

  private static void putThroughABuffer(OutputIterator<Integer> target, int size, int count) {
    try (BufferedOutput<Integer> out = Outputs.buffered(target, size)) {
      IntStream.range(0, count).forEach(out::put);
    }
  }

  /** These collections count their elements anew when they are asked for their size. */
  @Test
  void bufferTakesLinearTimeOnCollectionsThatAreSlowToCount() {
    List<Collection<Integer>> targets =
        List.of(
            new ConcurrentLinkedDeque<>(),
            new LinkedTransferQueue<>(),
            new TreeSet<Integer>().tailSet(0));
    for (Collection<Integer> target : targets) {
      assertTimeoutPreemptively(
          LINEAR, () -> putThroughABuffer(Outputs.inserter(target), 2, 400_000));
      assertEquals(400_000, target.size());
    }
  }

  /** Kotlin's deque is an array that does not implement RandomAccess. */
  @Test
  void manyValuesGoIntoTheMiddleOfAnyArrayInLinearTime() {
    List<Integer> start = Collections.nCopies(2_000_000, 0);
    for (List<Integer> list :
        List.of(new ArrayList<>(start), new kotlin.collections.ArrayDeque<>(start))) {
      Iterator<Integer> ones = Stream.generate(() -> 1).limit(500_000).iterator();
      assertTimeoutPreemptively(
          LINEAR,
          () -> {
            OutputIterator<Integer> out = Outputs.inserter(list, 1_000_000);
            Algorithms.fillN(out, 500_000, 1);
            Algorithms.copy(ones, out);
            Algorithms.generateN(new RowOutput<>(out) {}, 500_000, () -> 1);
            IntAlgorithms.generateN(IntOutputs.boxing(out), 500_000, () -> 1);
          });
      assertThat(list.subList(1_000_000, 3_000_000).stream().allMatch(n -> n == 1)).isTrue();
    }
  }

  @Test
  void generatedOutputRefusesWhatItsTargetCannotHold() {
    String[] array = {"a"};
    OutputIterator<String> out = new RowOutput<>(Outputs.overwriting(array)) {};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Algorithms.copyN(List.of("x", "y").iterator(), 2, out));
    assertThat(array).containsExactly("a");
  }

  @Test
  void everyAdaptorPassesAFlushOn() {
    var text = new StringWriter();
    OutputIterator<Object> printer = Outputs.printer(new BufferedWriter(text), " ");
    OutputIterator<Object> wrapped = Outputs.buffered(new RowOutput<>(printer) {}, 4);
    try (var ints = IntOutputs.buffered(IntOutputs.boxing(wrapped), 4)) {
      ints.put(1);
    }
    assertThat(text).hasToString("1 ");
    try (var longs = LongOutputs.buffered(LongOutputs.boxing(printer), 4)) {
      longs.put(2);
    }
    assertThat(text).hasToString("1 2 ");
    try (var doubles = DoubleOutputs.buffered(DoubleOutputs.boxing(printer), 4)) {
      doubles.put(3);
    }
    assertThat(text).hasToString("1 2 3.0 ");
  }
}
