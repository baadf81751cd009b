package dev.riffle.samples;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.algorithm.LongAlgorithms;
import dev.riffle.iterator.IntOutputs;
import dev.riffle.iterator.LongOutputs;
import dev.riffle.random.Dialect;
import dev.riffle.random.Mt19937;
import dev.riffle.random.UniformIntDistribution;
import java.io.PrintStream;

/** Prints numbers that C++ programs are known to print. */
final class CppNumbers {
  private CppNumbers() {}

  static void print(PrintStream out) {
    out.print("generate n: ");
    LongAlgorithms.generateN(LongOutputs.printer(out, " "), 5, new Mt19937()::nextUnsigned);
    out.println();

    var gen = new Mt19937(1729);
    var distribution = new UniformIntDistribution(0, 12, Dialect.MSVC_LEGACY);
    int[] counts = new int[13];
    for (int i = 0; i < 200; i++) {
      counts[distribution.next(gen)]++;
    }
    out.print("histogram: ");
    IntAlgorithms.copy(counts, IntOutputs.printer(out, " "));
    out.println();
  }
}
