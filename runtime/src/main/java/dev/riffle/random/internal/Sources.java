package dev.riffle.random.internal;

import dev.riffle.internal.Mix;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMixRandom;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Makes the sources that containers and reservoirs keep. */
public final class Sources {
  /** Sets these streams apart from everything else that derives from the same seed. */
  private static final long DOMAIN = 0x3c6ef372fe94f82bL;

  private Sources() {}

  /** Returns the source of the caller's generator, or else a new one from the seed. */
  public static RandomSource of(Randomness randomness) {
    RandomSource supplied = supplied(randomness);
    return supplied != null ? supplied : new SplitMixSource(Mix.mix(seedOf(randomness) ^ DOMAIN));
  }

  /** Returns the seed that was given, or else hands out a new one. */
  public static long seedOf(Randomness randomness) {
    OptionalLong seed = randomness.seed();
    return seed.isPresent() ? seed.getAsLong() : Seeds.next();
  }

  /** Returns the source of the caller's generator, or null if none was given. */
  public static @Nullable RandomSource supplied(Randomness randomness) {
    Optional<?> generator = Objects.requireNonNull(randomness, "randomness").generator();
    return generator.isPresent() ? wrap(generator.get()) : null;
  }

  /** Wraps a {@link Random} or a {@code RandomGenerator}, for use on any thread. */
  public static RandomSource wrap(@Nullable Object generator) {
    if (generator instanceof Random random) {
      return random instanceof ThreadLocalRandom ? new OfEachThread() : JdkSource.of(random);
    }
    return GeneratorSource.ofObject(Objects.requireNonNull(generator, "generator"));
  }

  /** Returns the source of a copy of a caller's generator, or refuses one that is not Riffle's. */
  public static RandomSource copyOf(RandomSource supplied) {
    Object generator = Objects.requireNonNull(supplied.generator());
    Object copy = null;
    if (generator instanceof SplitMixRandom engine) {
      copy = engine.copy();
    } else if (!(generator instanceof Random)) {
      copy = GeneratorSource.copyOrNull(generator);
    }
    if (copy == null) {
      throw new IllegalStateException(
          "looking ahead needs a copy of the generator, and Riffle cannot copy a "
              + generator.getClass().getName()
              + ": use a seed, or one of Riffle's engines such as SplitMixRandom");
    }
    return wrap(copy);
  }

  /**
   * A {@link ThreadLocalRandom} is unseeded on a thread that has not asked for it, and then gives
   * the same numbers in every run. This source asks for it each time.
   */
  private static final class OfEachThread extends RandomSource {
    OfEachThread() {
      super(false);
    }

    @Override
    public long nextLong() {
      return ThreadLocalRandom.current().nextLong();
    }

    @Override
    public Object generator() {
      return ThreadLocalRandom.current();
    }
  }

  /** Returns a generator that takes each word from a caller's, under the lock of that one. */
  public static Random locked(RandomSource supplied) {
    return new Locked(supplied);
  }

  private static final class Locked extends Random {
    private static final long serialVersionUID = 1;

    private final transient RandomSource source;
    private final transient Object lock;

    Locked(RandomSource source) {
      super(0);
      this.source = source;
      lock = Objects.requireNonNull(source.generator());
    }

    @Override
    public long nextLong() {
      synchronized (lock) {
        return source.nextLong();
      }
    }

    @Override
    protected int next(int bits) {
      return (int) (nextLong() >>> (64 - bits));
    }
  }
}
