package dev.riffle.random.internal;

import dev.riffle.random.MersenneTwister;
import dev.riffle.random.Minstd;
import dev.riffle.random.SplitMix64;
import java.util.Objects;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Wraps a caller's {@link RandomGenerator}. On Android, this class needs API 35. */
public final class GeneratorSource extends RandomSource {
  private final RandomGenerator generator;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private GeneratorSource() {
    this(new SplitMix64(0));
  }

  private GeneratorSource(RandomGenerator generator) {
    super(false);
    this.generator = generator;
  }

  public static RandomSource of(RandomGenerator engine) {
    if (engine instanceof SplitMix64 splitMix) {
      return new OfSplitMix64(splitMix);
    }
    return engine instanceof Random random
        ? JdkSource.of(random)
        : new GeneratorSource(Objects.requireNonNull(engine, "engine"));
  }

  /** Wraps a generator that code for any platform has held as an object. */
  static RandomSource ofObject(Object generator) {
    return of((RandomGenerator) generator);
  }

  /** Returns a copy of one of Riffle's engines, or null for any other generator. */
  static @Nullable Object copyOrNull(Object generator) {
    if (generator instanceof SplitMix64 engine) {
      return engine.copy();
    }
    if (generator instanceof MersenneTwister engine) {
      return engine.copy();
    }
    if (generator instanceof Minstd engine) {
      return engine.copy();
    }
    return generator instanceof Copyable engine ? engine.copy() : null;
  }

  /** Draws as a wrapper would, but makes one only if the first sample might be rejected. */
  public static int below(RandomGenerator generator, int bound) {
    long product = Bounded.product(generator.nextInt(), bound);
    return Bounded.isSafe(product, bound)
        ? (int) (product >>> 32)
        : of(generator).retry(bound, product);
  }

  /** Draws as a wrapper would, but makes one only if the first word is rejected. */
  public static long below(RandomGenerator generator, long bound) {
    long word = generator.nextLong();
    return Bounded.rejects(word * bound, bound)
        ? of(generator).below(bound)
        : Bounded.scale(word, bound);
  }

  @Override
  public long nextLong() {
    return generator.nextLong();
  }

  @Override
  public int nextInt() {
    return generator.nextInt();
  }

  @Override
  public Object generator() {
    return generator;
  }

  /** Wraps a caller's {@link SplitMix64}, which can fill a block at once and jump ahead. */
  private static final class OfSplitMix64 extends RandomSource {
    private final SplitMix64 engine;

    /** Serializers that set the fields call this constructor. */
    @SuppressWarnings("unused")
    private OfSplitMix64() {
      this(new SplitMix64(0));
    }

    OfSplitMix64(SplitMix64 engine) {
      super(true);
      this.engine = engine;
    }

    @Override
    public long nextLong() {
      return engine.nextLong();
    }

    @Override
    public void nextLongs(long[] words, int count) {
      engine.nextLongs(words, 0, count);
    }

    @Override
    public long peek() {
      return engine.copy().nextLong();
    }

    @Override
    public void leap() {
      engine.discard(LEAP);
    }

    @Override
    public Object generator() {
      return engine;
    }
  }
}
