package dev.riffle.algorithm.internal;

import dev.riffle.api.ExecutionPolicy;
import dev.riffle.processor.template.Template;
import dev.riffle.random.SplitMix64;
import java.util.random.RandomGenerator;

/** Chooses the shuffle for a size. The choice, and so the result, does not depend on the policy. */
@Template
public final class KTypeShuffle {
  private KTypeShuffle() {}

  /**
   * Shuffles {@code size} elements that start at {@code base}, of which the first {@code done} are
   * in random order already.
   */
  public static <KType> void shuffle(
      ExecutionPolicy policy, KType[] a, int base, int done, int size, RandomGenerator engine) {
    // Another engine could fail while elements are in buffers, and has no streams to share out.
    if (size >= ScatterPlan.MIN_SIZE && done <= size / 2 && engine instanceof SplitMix64 fast) {
      new KTypeScatterShuffle<>(a, base, ScatterPlan.forSize(size)).run(policy, fast);
    } else {
      KTypeFisherYates.shuffle(a, base, done, size, engine);
    }
  }
}
