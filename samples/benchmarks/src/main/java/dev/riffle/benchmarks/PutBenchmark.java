package dev.riffle.benchmarks;

import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.IntOutputs;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Puts ints one at a time at the end of a sequence that was emptied, or is new. */
final class PutBenchmark extends Benchmark {
  private final OrderedSequence.OfInt sequence = new IntArraySequence();
  private final IntArrayList list = new IntArrayList();

  PutBenchmark(Setting setting) {
    super(setting);
  }

  Object riffleAgain() {
    sequence.clear();
    return fill(sequence);
  }

  Object riffleAnew() {
    return fill(new IntArraySequence());
  }

  private Object fill(OrderedSequence.OfInt target) {
    OutputIterator.OfInt out = IntOutputs.backInserter(target);
    for (int i = 0; i < size; i++) {
      out.put(i);
    }
    return target;
  }

  Object fastutilAgain() {
    list.clear();
    return fill(list);
  }

  Object fastutilAnew() {
    return fill(new IntArrayList());
  }

  private Object fill(IntArrayList target) {
    for (int i = 0; i < size; i++) {
      target.add(i);
    }
    return target;
  }
}
