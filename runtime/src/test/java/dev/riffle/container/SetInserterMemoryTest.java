package dev.riffle.container;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.iterator.IntOutputs;
import dev.riffle.iterator.Outputs;
import dev.riffle.testing.Jvm;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** An algorithm that writes to a set takes memory only for the distinct values. */
class SetInserterMemoryTest {
  @Test
  void manyRepeatsIntoASetTakeLittleMemoryUnderAnyPolicy() {
    assertThat(Jvm.run(SetInserterMemoryTest.class, Map.of(), "-Xmx48m")).isEqualTo("[7] [7] [a]");
  }

  public static void main(String[] args) {
    var ints = new IntRandomSet();
    Set<Integer> boxed = new HashSet<>();
    var strings = new RandomSet<String>();
    IntAlgorithms.fillN(ExecutionPolicy.PARALLEL, IntOutputs.inserter(ints), 2_000_000_000, 7);
    IntAlgorithms.fillN(ExecutionPolicy.PARALLEL, IntOutputs.inserter(boxed), 2_000_000_000, 7);
    Algorithms.fillN(ExecutionPolicy.PARALLEL, Outputs.inserter(strings), 2_000_000_000, "a");
    IntAlgorithms.generateN(
        ExecutionPolicy.PARALLEL, IntOutputs.inserter(ints), 20_000_000, () -> 7);
    System.out.println(ints + " " + boxed + " " + strings);
  }
}
