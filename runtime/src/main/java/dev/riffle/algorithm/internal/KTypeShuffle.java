package dev.riffle.algorithm.internal;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;
import static dev.riffle.processor.template.Specialization.NARROW;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.api.ExecutionPolicy;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import dev.riffle.random.internal.RandomSource;

/** Chooses the shuffle for a size. The choice, and so the result, does not depend on the policy. */
@Template({PRIMITIVES, NARROW, OBJECT})
public final class KTypeShuffle {
  @Only(OBJECT)
  private static final int MIN_GATHERED = 128;

  /** A larger array might be allocated straight into the old generation. */
  @Only(OBJECT)
  private static final int MAX_GATHERED = 100_000;

  private KTypeShuffle() {}

  /** Shuffles a whole array on the calling thread. */
  public static <KType> void shuffle(KType[] a, RandomSource engine) {
    shuffle(SEQUENTIAL, a, 0, 0, a.length, engine);
  }

  /**
   * Shuffles {@code size} elements that start at {@code base}, of which the first {@code done} are
   * in random order already.
   */
  public static <KType> void shuffle(
      ExecutionPolicy policy, KType[] a, int base, int done, int size, RandomSource engine) {
    // Another engine could fail while elements are in buffers, and has no streams to share out.
    if (size >= ScatterPlan.MIN_SIZE && done <= size / 2 && engine.isSplitMix()) {
      new KTypeScatterShuffle<>(a, base, ScatterPlan.forSize(size)).run(policy, engine);
    } else {
      inCache(a, base, done, size, engine);
    }
  }

  /**
   * Shuffles an array that fits in the cache. Each swap of references pays the collector's barrier
   * and a type check twice. So a run of middle size is gathered into a young array by shuffled
   * indices, and copied back whole.
   */
  @Only(OBJECT)
  private static <KType> void inCache(
      KType[] a, int base, int done, int size, RandomSource engine) {
    if (size < MIN_GATHERED || size > MAX_GATHERED || done > size / 2) {
      KTypeFisherYates.shuffle(a, base, done, size, engine);
      return;
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = base + i;
    }
    IntFisherYates.shuffle(order, 0, done, size, engine);
    Object[] gathered = new Object[size];
    for (int i = 0; i < size; i++) {
      gathered[i] = a[order[i]];
    }
    System.arraycopy(gathered, 0, a, base, size);
  }

  @Only({PRIMITIVES, NARROW})
  @PrimitiveName("inCache")
  @SuppressWarnings("UnusedMethod")
  private static <KType> void primitivesInCache(
      KType[] a, int base, int done, int size, RandomSource engine) {
    KTypeFisherYates.shuffle(a, base, done, size, engine);
  }
}
