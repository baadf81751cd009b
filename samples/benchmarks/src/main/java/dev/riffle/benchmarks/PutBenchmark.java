package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.OrderedSequence;
import dev.riffle.api.OutputIterator;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.IntOutputs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Empties a sequence, and puts ints at its end one at a time. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class PutBenchmark {
  @Param("1000")
  public int size;

  private final OrderedSequence.OfInt sequence = new IntArraySequence();
  private final IntArrayList list = new IntArrayList();

  @Benchmark
  public Object riffle(Riffle riffle) {
    sequence.clear();
    OutputIterator.OfInt out = IntOutputs.backInserter(sequence);
    for (int i = 0; i < size; i++) {
      out.put(i);
    }
    return sequence;
  }

  @Benchmark
  public Object fastutil() {
    list.clear();
    for (int i = 0; i < size; i++) {
      list.add(i);
    }
    return list;
  }
}
