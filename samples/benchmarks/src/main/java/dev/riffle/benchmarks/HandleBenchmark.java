package dev.riffle.benchmarks;

import static org.openjdk.jmh.annotations.CompilerControl.Mode.DONT_INLINE;

import dev.riffle.api.SlotMap;
import dev.riffle.container.IntRandomSlotMap;
import dev.riffle.random.Randomness;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads elements by their handles; or erases them, and inserts others. */
@State(Scope.Thread)
@CompilerControl(DONT_INLINE)
public class HandleBenchmark {
  @Param("1000")
  public int size;

  private final Inputs inputs = new Inputs();
  private final SlotMap.OfInt map = new IntRandomSlotMap(Randomness.seeded(1));
  private DenseSlotMap dense = new DenseSlotMap(0);
  private long[] handles = {};
  private long[] denseHandles = {};

  @Setup
  public void fill() {
    dense = new DenseSlotMap(size);
    handles = IntStream.range(0, size).mapToLong(map::insert).toArray();
    denseHandles = IntStream.range(0, size).mapToLong(dense::insert).toArray();
  }

  @Benchmark
  public long riffleGet(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += map.get(handles[inputs.below(size)]);
    }
    return sum;
  }

  @Benchmark
  public long denseSlotMapGet() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      sum += dense.get(denseHandles[inputs.below(size)]);
    }
    return sum;
  }

  @Benchmark
  public long riffleChurn(Riffle riffle) {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int n = inputs.below(size);
      sum += map.erase(handles[n]);
      handles[n] = map.insert(i);
    }
    return sum;
  }

  @Benchmark
  public long denseSlotMapChurn() {
    long sum = 0;
    for (int i = 0; i < Inputs.STEPS; i++) {
      int n = inputs.below(size);
      sum += dense.erase(denseHandles[n]);
      denseHandles[n] = dense.insert(i);
    }
    return sum;
  }
}
