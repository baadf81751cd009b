package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.random.Randomness;
import dev.riffle.sampling.LongReservoir;
import org.apache.datasketches.sampling.ReservoirLongsSketch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Keeps 100 of many longs, which are put one at a time. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class ReservoirBenchmark {
  @Param("10000000")
  public int size;

  @Benchmark
  public long[] riffle(Riffle riffle) {
    var reservoir = new LongReservoir(100, Randomness.seeded(riffle.sink++));
    for (int i = 0; i < size; i++) {
      reservoir.put(i);
    }
    return reservoir.toArray();
  }

  @Benchmark
  public long[] dataSketches() {
    ReservoirLongsSketch sketch = ReservoirLongsSketch.newInstance(100);
    for (int i = 0; i < size; i++) {
      sketch.update(i);
    }
    return sketch.getSamples();
  }
}
