package dev.riffle.random.internal;

import dev.riffle.internal.Mix;
import dev.riffle.internal.Seeds;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.random.RandomGenerator;

/** Engines for what is not a container, and for threads that share a caller's generator. */
public final class Engines {
  /** Sets these streams apart from everything else that derives from the same seed. */
  private static final long DOMAIN = 0x3c6ef372fe94f82bL;

  private Engines() {}

  /** Returns the caller's generator, or else a new one from the seed. */
  public static RandomGenerator of(Randomness randomness) {
    return Objects.requireNonNull(randomness, "randomness")
        .generator()
        .map(Engines::usable)
        .orElseGet(
            () -> new SplitMix64(Mix.mix(randomness.seed().orElseGet(Seeds::next) ^ DOMAIN)));
  }

  /**
   * Returns a generator that any thread may use in place of a caller's. A {@link ThreadLocalRandom}
   * is unseeded on a thread that has not asked for it, and then gives the same numbers in every
   * run.
   */
  public static RandomGenerator usable(RandomGenerator generator) {
    return generator instanceof ThreadLocalRandom ? new OfEachThread() : generator;
  }

  private static final class OfEachThread implements RandomGenerator, Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public long nextLong() {
      return ThreadLocalRandom.current().nextLong();
    }

    private Object writeReplace() {
      return ThreadLocalRandom.current();
    }
  }

  /** Returns a generator that takes each word under the lock of another. */
  public static RandomGenerator shared(RandomGenerator generator) {
    return () -> {
      synchronized (generator) {
        return generator.nextLong();
      }
    };
  }

  /** Returns a uniform number that is strictly between 0 and 1, and so has a logarithm. */
  public static double openUnit(RandomGenerator engine) {
    return ((double) (engine.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }
}
