package dev.riffle.samples;

import dev.riffle.python.PythonRandom;
import java.io.PrintStream;
import java.util.Arrays;

/** Prints a shuffle beside what Python is known to print. */
final class PythonNumbers {
  private PythonNumbers() {}

  static void print(PrintStream out) {
    int[] cards = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    new PythonRandom(42).shuffle(cards);
    out.println("Riffle: " + Arrays.toString(cards));
    out.println("Python: [7, 3, 2, 8, 5, 6, 9, 4, 0, 1]");
  }
}
