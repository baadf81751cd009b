package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.BufferedOutput;
import dev.riffle.api.Cursor;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.Span;
import dev.riffle.iterator.InputIterator;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.IntOutputs;
import dev.riffle.iterator.IntSpans;
import dev.riffle.iterator.Outputs;
import dev.riffle.iterator.StreamIterators;
import dev.riffle.random.SplitMix64;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/iterators.md. */
class IteratorsPageTest {
  record Order(int id) {
    String toCsv() {
      return "order," + id;
    }
  }

  static final class Database {
    final List<List<Order>> inserts = new ArrayList<>();

    void insertAll(List<Order> rows) {
      inserts.add(rows);
    }
  }

  @Test
  void batches() {
    var database = new Database();
    Iterator<Order> source = IntStream.range(0, 2000).mapToObj(Order::new).iterator();

    try (BufferedOutput<Order> out = Outputs.batches(100, database::insertAll)) {
      Algorithms.generateN(out, 1050, source::next); // ten lists of 100, and 50 on close
    }

    assertThat(database.inserts).hasSize(11).last().satisfies(rest -> assertThat(rest).hasSize(50));
    List<Order> orders = database.inserts.get(0).subList(0, 2);
    var writer = new StringWriter();

    Algorithms.copy(orders, Outputs.printer(writer, "\n", Order::toCsv));

    assertThat(writer).hasToString("order,0\norder,1\n");
  }

  @Test
  void outputs() {
    OrderedSequence.OfInt values = IntArraySequence.of(1, 2, 3);
    IntAlgorithms.copy(new int[] {7, 8}, IntOutputs.inserter(values, 1)); // 1 7 8 2 3

    var text = new StringBuilder();
    try (BufferedOutput.OfInt out = IntOutputs.buffered(IntOutputs.printer(text, " "), 64)) {
      IntAlgorithms.reverseCopy(values, out); // "3 2 8 7 1 "
    }

    assertThat(text).hasToString("3 2 8 7 1 ");
  }

  @Test
  void cursors() {
    Span.OfInt digits = IntSpans.of(new int[] {3, 1, 4, 1, 5});
    Cursor.OfInt last = digits.rbegin();
    last.set(9);
    Span.OfInt rest = last.plus(1).until(digits.rend()); // 1 4 1 3

    assertThat(digits.toArray()).containsExactly(3, 1, 4, 1, 9);
    assertThat(rest.toArray()).containsExactly(1, 4, 1, 3);
  }

  @Test
  void streams() throws IOException {
    InputIterator<Reader> in = StreamIterators.charsOf(new StringReader("HAL 9000"));
    var word = new StringBuilder();
    IntAlgorithms.copyN(in, 3, StreamIterators.charsTo(word)); // "HAL"
    String rest = new BufferedReader(in.rest()).readLine(); // " 9000"

    assertThat(word).hasToString("HAL");
    assertThat(rest).isEqualTo(" 9000");
  }

  @Test
  void policies() {
    int[] values = IntStream.range(0, 4_000_000).toArray();
    int[] twin = values.clone();

    IntAlgorithms.shuffle(ExecutionPolicy.PARALLEL, values, new SplitMix64(42));

    IntAlgorithms.shuffle(twin, new SplitMix64(42));
    assertThat(values).isEqualTo(twin);
  }
}
