package dev.riffle.random;

import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saves and restores distributions. A state has the dialect, and the list of the parameters. */
final class DistributionSaves {
  private DistributionSaves() {}

  /** Makes a distribution from its parameters, which it may take as longs or as doubles. */
  interface Maker {
    Distribution make(long[] words, double[] reals, Optional<Dialect> dialect);
  }

  static SavedClass<Distribution> savedClassOf(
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
