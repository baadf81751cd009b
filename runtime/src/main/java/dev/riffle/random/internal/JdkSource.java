package dev.riffle.random.internal;

import dev.riffle.random.SplitMixRandom;
import java.util.Objects;
import java.util.Random;

/** Wraps a caller's {@link Random}, which every Android version has. */
public final class JdkSource extends RandomSource {
  private final Random random;

  /** Serializers that set the fields call this constructor. */
  @SuppressWarnings("unused")
  private JdkSource() {
    this(new SplitMixRandom(0));
  }

  private JdkSource(Random random) {
    super(random instanceof SplitMixRandom);
    this.random = random;
  }

  public static RandomSource of(Random engine) {
    return new JdkSource(Objects.requireNonNull(engine, "engine"));
  }

  /** Draws as a wrapper would, but makes one only if the first sample might be rejected. */
  public static int below(Random random, int bound) {
    long product = Bounded.product(random.nextInt(), bound);
    return Bounded.isSafe(product, bound)
        ? (int) (product >>> 32)
        : of(random).retry(bound, product);
  }

  @Override
  public long nextLong() {
    return random.nextLong();
  }

  @Override
  public int nextInt() {
    return random.nextInt();
  }

  @Override
  public long peek() {
    return (random instanceof SplitMixRandom engine ? engine.copy() : random).nextLong();
  }

  @Override
  public void leap() {
    if (isSplitMix()) {
      random.setSeed(random.nextLong());
    }
  }

  @Override
  public Object generator() {
    return random;
  }
}
