package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.random.Dialect;
import dev.riffle.random.Mt19937;
import dev.riffle.random.UniformIntDistribution;
import dev.riffle.random.UniformRealDistribution;
import org.junit.jupiter.api.Test;

/** Runs the snippets of docs/cpp-random.md. */
class CppRandomPageTest {
  @Test
  void port() {
    int[] cards = {0, 1, 2};

    var gen = new Mt19937(42);
    IntAlgorithms.shuffle(cards, gen, Dialect.LIBCXX);
    int roll = new UniformIntDistribution(1, 6, Dialect.LIBCXX).next(gen);
    double x = new UniformRealDistribution(0.0, 1.0, Dialect.LIBCXX).next(gen);

    assertThat(cards).containsExactly(2, 0, 1);
    assertThat(roll).isBetween(1, 6);
    assertThat(x).isBetween(0.0, 1.0);
  }

  @Test
  void stateAsText() {
    var gen = new Mt19937(42);
    gen.discard(1000);

    String state = gen.toText(Dialect.LIBSTDCXX); // std::cout << gen
    Mt19937 twin = Mt19937.fromText(state, Dialect.LIBSTDCXX); // std::cin >> twin

    assertThat(twin.nextLong()).isEqualTo(gen.nextLong());
  }
}
