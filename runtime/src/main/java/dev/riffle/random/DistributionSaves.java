package dev.riffle.random;

import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.random.internal.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saves and restores distributions. A state has the dialect, and the list of the parameters. */
final class DistributionSaves {
  static final List<SavedClass<?>> CLASSES =
      List.of(
          saved(
              "UniformIntDistribution",
              UniformIntDistribution.class,
              (words, reals, dialect) ->
                  new UniformIntDistribution(
                      (int) words[0], (int) words[1], dialect, variant(words, Variant.UNSIGNED))),
          saved(
              "UniformLongDistribution",
              UniformLongDistribution.class,
              (words, reals, dialect) ->
                  new UniformLongDistribution(
                      words[0], words[1], dialect, variant(words, Variant.UNSIGNED))),
          saved(
              "UniformRealDistribution",
              UniformRealDistribution.class,
              (words, reals, dialect) ->
                  new UniformRealDistribution(
                      reals[0], reals[1], dialect, variant(words, Variant.FUSED))),
          saved(
              "UniformFloatDistribution",
              UniformFloatDistribution.class,
              (words, reals, dialect) ->
                  new UniformFloatDistribution((float) reals[0], (float) reals[1], dialect)),
          saved(
              "BernoulliDistribution",
              BernoulliDistribution.class,
              (words, reals, dialect) -> new BernoulliDistribution(reals[0], dialect)),
          saved(
              "ExponentialDistribution",
              ExponentialDistribution.class,
              (words, reals, dialect) -> new ExponentialDistribution(reals[0], dialect)),
          saved(
              "NormalDistribution",
              NormalDistribution.class,
              (words, reals, dialect) ->
                  new NormalDistribution(reals[0], reals[1], dialect).keeping(reals[2])),
          saved(
              "DiscreteDistribution",
              DiscreteDistribution.class,
              (words, reals, dialect) -> new DiscreteDistribution(reals, dialect)));

  private DistributionSaves() {}

  /** Makes a distribution from its parameters, which it may take as longs or as doubles. */
  private interface Maker {
    Distribution make(long[] words, double[] reals, Optional<Dialect> dialect);
  }

  private static Variant variant(long[] words, Variant ifSet) {
    return words[2] == 0 ? Variant.PLAIN : ifSet;
  }

  private static SavedClass<Distribution> saved(
      String kind, Class<? extends Distribution> type, Maker maker) {
    return new SavedClass<>(kind, type, DistributionSaves::save, save -> restore(save, maker));
  }

  static Save save(Distribution distribution) {
    long[] words = distribution.words();
    Dialect dialect = distribution.dialect;
    State state = newState(dialect == null ? null : dialect.name(), words.length);
    for (long word : words) {
      state.add(word);
    }
    return new Save(distribution.kind(), state);
  }

  /**
   * Returns a state to which the parameters are yet to be added. A dialect's number is the hash
   * code of its name, which a new dialect cannot shift.
   */
  static State newState(@Nullable String dialect, int parameters) {
    return new State(0).add(dialect == null ? 0 : dialect.hashCode()).add(parameters);
  }

  private static Distribution restore(Save save, Maker maker) {
    StateReader in = save.readState();
    int number = in.nextInt();
    Optional<Dialect> dialect =
        Arrays.stream(Dialect.values()).filter(each -> each.name().hashCode() == number).findAny();
    if (number != 0 && !dialect.isPresent()) {
      throw new IllegalArgumentException("no dialect has the number " + number);
    }
    long[] words = in.nextList();
    double[] reals = Arrays.stream(words).mapToDouble(Double::longBitsToDouble).toArray();
    return maker.make(words, reals, dialect);
  }
}
