package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.OrderedSequence;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.IntOutputs;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Appends an array to a sequence that has room for it. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class CopyBenchmark {
  @Param("100000")
  public int size;

  private int[] source = {};
  private int[] target = {};
  private final OrderedSequence.OfInt sequence = new IntArraySequence();

  @Setup
  public void allocate() {
    source = IntStream.range(0, size).toArray();
    target = new int[size];
    sequence.ensureCapacity(size);
  }

  @Benchmark
  public Object riffle(Riffle riffle) {
    sequence.clear();
    return IntAlgorithms.copy(source, IntOutputs.backInserter(sequence));
  }

  @Benchmark
  public Object arraycopy() {
    System.arraycopy(source, 0, target, 0, size);
    return target;
  }
}
