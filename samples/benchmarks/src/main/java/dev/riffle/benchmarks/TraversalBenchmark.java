package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.RandomCollection;
import dev.riffle.container.IntRandomList;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Sums the elements of a list in on-insert mode. */
@State(Scope.Thread)
public class TraversalBenchmark {
  @Param("100000")
  public int size;

  private int[] array = {};
  private RandomCollection.OfInt list = new IntRandomList();
  private long sum;

  @Setup
  public void fill() {
    array = IntStream.range(0, size).toArray();
    list = IntRandomList.of(array);
  }

  @Benchmark
  @CompilerControl(DONT_INLINE)
  public long riffleForEach(Riffle riffle) {
    list.forEachInt(value -> sum += value);
    return sum;
  }

  @Benchmark
  @CompilerControl(DONT_INLINE)
  public long arrayLoopIntoField() {
    for (int value : array) {
      sum += value;
    }
    return sum;
  }

  @Benchmark
  @CompilerControl(DONT_INLINE)
  public long riffleIterator(Riffle riffle) {
    long local = 0;
    for (PrimitiveIterator.OfInt values = list.iterator(); values.hasNext(); ) {
      local += values.nextInt();
    }
    return local;
  }

  @Benchmark
  @CompilerControl(DONT_INLINE)
  public long arrayLoop() {
    long local = 0;
    for (int value : array) {
      local += value;
    }
    return local;
  }
}
