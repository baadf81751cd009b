package dev.riffle.benchmarks;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;

/** Sums the elements of a list in on-insert mode. */
final class TraversalBenchmark extends Benchmark {
  private final int[] array;
  private final RandomCollection.OfInt list;
  private long sum;

  TraversalBenchmark(Setting setting) {
    super(setting);
    array = IntStream.range(0, size).toArray();
    list = IntRandomList.of(array);
  }

  long riffleForEach() {
    list.forEachInt(value -> sum += value);
    return sum;
  }

  long arrayLoopIntoField() {
    for (int value : array) {
      sum += value;
    }
    return sum;
  }

  long riffleIterator() {
    long local = 0;
    for (PrimitiveIterator.OfInt values = list.iterator(); values.hasNext(); ) {
      local += values.nextInt();
    }
    return local;
  }

  long arrayLoop() {
    long local = 0;
    for (int value : array) {
      local += value;
    }
    return local;
  }
}
