package dev.riffle.benchmarks;

import dev.riffle.python.NumpyGenerator;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import org.jspecify.annotations.Nullable;

/** Makes the same arrays as NumPy, which takes its turns in a process of its own. */
final class NumpyBenchmark extends Benchmark {
  /** Answers each line with one, and ends with the JVM that writes them. */
  private static final String SERVER =
      """
      import sys, numpy
      rng = numpy.random.default_rng(1)
      for call in sys.stdin:
          eval(call)
          print(flush=True)
      """;

  private final NumpyGenerator rng = NumpyGenerator.defaultRng(1);
  private @Nullable Process python;

  NumpyBenchmark(Setting setting) {
    super(setting);
  }

  /** Returns whether {@code python3} can import NumPy. */
  static boolean isPossible() {
    try {
      var trial = new ProcessBuilder("python3", "-c", "import numpy");
      return trial.redirectError(Redirect.DISCARD).start().onExit().join().exitValue() == 0;
    } catch (IOException noPython) {
      return false;
    }
  }

  private int ask(String call) throws IOException {
    if (python == null) {
      python = new ProcessBuilder("python3", "-c", SERVER).redirectError(Redirect.INHERIT).start();
    }
    python.outputWriter().append(call).append('\n').flush();
    String answer = python.inputReader().readLine();
    if (answer == null) {
      throw new IOException("Python failed on " + call);
    }
    return answer.length();
  }

  int[] rifflePermutation() {
    return rng.permutation(size);
  }

  int numpyPermutation() throws IOException {
    return ask("rng.permutation(" + size + ")");
  }

  long[] riffleIntegers() {
    return rng.integers(0, 1000, size);
  }

  int numpyIntegers() throws IOException {
    return ask("rng.integers(0, 1000, " + size + ")");
  }

  double[] riffleNormal() {
    return rng.standardNormal(size);
  }

  int numpyNormal() throws IOException {
    return ask("rng.standard_normal(" + size + ")");
  }
}
