package dev.riffle.random.internal;

import dev.riffle.internal.Bounded;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.SplitMixRandom;
import java.util.Objects;
import java.util.random.RandomGenerator;

/** Wraps a caller's {@link RandomGenerator}. On Android, this class needs API 35. */
public final class GeneratorSource extends RandomSource {
  private final RandomGenerator generator;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private GeneratorSource() {
    this(new SplitMix64(0));
  }

  private GeneratorSource(RandomGenerator generator) {
    super(generator instanceof SplitMix64 || generator instanceof SplitMixRandom);
    this.generator = generator;
  }

  public static RandomSource of(RandomGenerator engine) {
    return new GeneratorSource(Objects.requireNonNull(engine, "engine"));
  }

  /** Wraps a generator that code for any platform has held as an object. */
  static RandomSource ofObject(Object generator) {
    return of((RandomGenerator) generator);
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
    // The test spares the usual engine a call through the interface.
    return generator instanceof SplitMix64 engine ? engine.nextLong() : generator.nextLong();
  }

  @Override
  public int nextInt() {
    return generator.nextInt();
  }

  @Override
  public void nextLongs(long[] words, int count) {
    if (generator instanceof SplitMix64 engine) {
      engine.nextLongs(words, 0, count);
    } else {
      super.nextLongs(words, count);
    }
  }

  @Override
  public long peek() {
    return (generator instanceof SplitMix64 engine ? engine.copy() : generator).nextLong();
  }

  @Override
  public void leap() {
    if (generator instanceof SplitMix64 engine) {
      engine.discard(LEAP);
    }
  }

  @Override
  public Object generator() {
    return generator;
  }
}
