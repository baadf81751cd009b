package dev.riffle.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/** Chi-square tests over the fixed seeds 0, 1, 2 and so on. */
public final class Fairness {
  /** With a few thousand such tests, a fair library fails one about once in a thousand builds. */
  private static final double THRESHOLD = 1e-7;

  private Fairness() {}

  public static int factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }

  /** Asserts that an experiment has this many outcomes, and that all are equally likely. */
  public static void assertUniform(int outcomes, LongFunction<?> experiment) {
    assertUniform(outcomes, Math.max(3000, 25 * outcomes), experiment);
  }

  public static void assertUniform(int outcomes, int trials, LongFunction<?> experiment) {
    Map<Object, Integer> counts = count(trials, experiment);
    assertThat(counts.size()).as("outcomes seen").isEqualTo(outcomes);
    assertFits(counts, trials, outcome -> 1.0 / outcomes);
  }

  /** Asserts that an experiment has just these outcomes, in proportion to their weights. */
  public static void assertProportional(Map<?, Double> weights, LongFunction<?> experiment) {
    int trials = 20_000;
    Map<Object, Integer> counts = count(trials, experiment);
    assertThat(counts.keySet()).isEqualTo(weights.keySet());
    double total = weights.values().stream().mapToDouble(weight -> weight).sum();
    assertFits(counts, trials, outcome -> weights.get(outcome) / total);
  }

  private static Map<Object, Integer> count(int trials, LongFunction<?> experiment) {
    Map<Object, Integer> counts = new HashMap<>();
    for (long seed = 0; seed < trials; seed++) {
      counts.merge(experiment.apply(seed), 1, Integer::sum);
    }
    return counts;
  }

  private static void assertFits(
      Map<Object, Integer> counts, int trials, ToDoubleFunction<Object> chance) {
    double statistic = 0;
    for (var entry : counts.entrySet()) {
      double expected = trials * chance.applyAsDouble(entry.getKey());
      statistic += Math.pow(entry.getValue() - expected, 2) / expected;
    }
    if (counts.size() > 1) {
      double p = 1 - new ChiSquaredDistribution(counts.size() - 1).cumulativeProbability(statistic);
      assertThat(p)
          .as("p of chi-square %s over %s outcomes", statistic, counts.size())
          .isGreaterThan(THRESHOLD);
    }
  }
}
