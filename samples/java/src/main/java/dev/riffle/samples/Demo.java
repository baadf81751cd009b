package dev.riffle.samples;

/** Runs the Java samples. */
public final class Demo {
  private Demo() {}

  public static void main(String[] args) {
    RandomOrders.print(System.out);
    System.out.println("\nA map with random eviction:");
    RandomCache.print(System.out);
    System.out.println("\nSampling:");
    Sampling.print(System.out);
    System.out.println("\nIterators and algorithms:");
    KnownAnswers.print(System.out);
    System.out.println("\nGenerated orders, split and written as CSV:");
    TestOrders.print(System.out);
    System.out.println("\nC++'s random numbers:");
    CppNumbers.print(System.out);
    System.out.println("\nA shuffle with Python's seed 42:");
    PythonNumbers.print(System.out);
    System.out.println("\nAn order bug, caught and replayed:");
    OrderBug.print(System.out);
  }
}
