package dev.riffle.samples;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.BufferedOutput;
import dev.riffle.api.Cursor;
import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.iterator.InputIterator;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.IntOutputs;
import dev.riffle.iterator.IntSpans;
import dev.riffle.iterator.StreamIterators;
import java.io.PrintStream;
import java.io.Reader;
import java.io.StringReader;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Prints the results that are published for C++'s iterators and algorithms. */
final class KnownAnswers {
  private KnownAnswers() {}

  static void print(PrintStream out) {
    inserters(out);
    cursors(out);
    algorithms(out);
  }

  private static void inserters(PrintStream out) {
    OrderedSequence.OfInt sequence = IntArraySequence.of(3);
    IntStream.range(0, 3).forEach(IntOutputs.backInserter(sequence));
    show(out, "back inserter", sequence);

    sequence = IntArraySequence.of(1, 2, 3, 4, 5);
    IntAlgorithms.copy(new int[] {10, 20, 30, 40, 50}, IntOutputs.frontInserter(sequence));
    show(out, "front inserter", sequence);

    sequence = IntArraySequence.of(1, 2, 3);
    OutputIterator.OfInt middle = IntOutputs.inserter(sequence, 1);
    middle.put(7);
    middle.put(8);
    show(out, "inserter", sequence);

    sequence.clear();
    try (BufferedOutput.OfInt buffer = IntOutputs.buffered(IntOutputs.backInserter(sequence), 4)) {
      buffer.putAll(new int[] {1, 2, 3, 4, 5});
      show(out, "buffer of 4", sequence);
    }
    show(out, "buffer closed", sequence);
  }

  private static void cursors(PrintStream out) {
    Span.OfInt text = IntSpans.of("Hello, world".chars().toArray());
    Cursor.OfInt r = text.rbegin();
    r.set(7, 'O');
    out.print("reverse cursor: ");
    IntAlgorithms.copy(r.plus(7).until(text.rend()), StreamIterators.charsTo(out));
    out.println();

    Span.OfInt digits = IntSpans.of(new int[] {3, 1, 4});
    int last = digits.crbegin().get();
    digits.rbegin().set(42);
    show(out, "rbegin was " + last, digits);

    InputIterator<Reader> in = StreamIterators.charsOf(new StringReader("HAL 9000\nmore"));
    out.print("stream iterator: ");
    while (in.hasNext() && in.peek() != '\n') {
      out.print((char) in.nextInt());
    }
    out.println();
  }

  private static void algorithms(PrintStream out) {
    Span.OfInt values = IntSpans.of(new int[10]);
    IntAlgorithms.iota(values, 0);
    out.print("reverse copy: ");
    IntAlgorithms.reverseCopy(values.slice(1, 4), IntOutputs.printer(out, " "));
    out.println();
    IntAlgorithms.fillN(IntOutputs.overwriting(values), 5, -1);
    show(out, "fill n", values);
    IntAlgorithms.fill(values.slice(0, 9), 8);
    show(out, "fill", values.slice(0, 9));
    IntAlgorithms.generate(values.slice(0, 5), new AtomicInteger()::incrementAndGet);
    show(out, "generate", values.slice(0, 5));
  }

  private static void show(PrintStream out, String label, Span.OfInt values) {
    out.print(label + ": ");
    IntAlgorithms.copy(values, IntOutputs.printer(out, " "));
    out.println();
  }
}
