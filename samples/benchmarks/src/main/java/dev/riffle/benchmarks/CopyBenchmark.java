package dev.riffle.benchmarks;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.OrderedSequence;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.IntOutputs;
import java.util.stream.IntStream;

/** Appends an array to a sequence that has room for it. */
final class CopyBenchmark extends Benchmark {
  private final int[] source;
  private final int[] target;
  private final OrderedSequence.OfInt sequence = new IntArraySequence();

  CopyBenchmark(Setting setting) {
    super(setting);
    source = IntStream.range(0, size).toArray();
    target = new int[size];
    sequence.ensureCapacity(size);
  }

  Object riffle() {
    sequence.clear();
    return IntAlgorithms.copy(source, IntOutputs.backInserter(sequence));
  }

  Object arraycopy() {
    System.arraycopy(source, 0, target, 0, size);
    return target;
  }
}
