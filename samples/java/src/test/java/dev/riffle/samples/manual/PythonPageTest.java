package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.python.NumpyGenerator;
import dev.riffle.python.NumpyRandomState;
import dev.riffle.python.PythonRandom;
import dev.riffle.python.TrainTestSplit;
import org.junit.jupiter.api.Test;

/** Runs the snippet of docs/python.md. */
class PythonPageTest {
  @Test
  void knownAnswers() {
    long roll = new PythonRandom(42).randint(1, 6); // 6
    long[] older = new NumpyRandomState(42).randint(0, 10, 3); // 6, 3, 7
    long[] newer = NumpyGenerator.defaultRng(42).integers(0, 10, 3); // 0, 7, 6
    int[] test = TrainTestSplit.of(10, 0.25, 42).test(); // 8, 1, 5

    assertThat(roll).isEqualTo(6);
    assertThat(older).containsExactly(6, 3, 7);
    assertThat(newer).containsExactly(0, 7, 6);
    assertThat(test).containsExactly(8, 1, 5);
  }
}
