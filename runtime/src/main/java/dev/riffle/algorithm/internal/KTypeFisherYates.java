package dev.riffle.algorithm.internal;

import static dev.riffle.processor.template.Specialization.NARROW;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;
import static dev.riffle.random.internal.Bounded.LOW;

import dev.riffle.internal.Mix;
import dev.riffle.processor.template.Template;
import dev.riffle.random.internal.Bounded;
import dev.riffle.random.internal.RandomSource;

/**
 * The Fisher-Yates shuffle, run forwards: step i swaps element i with one of the first i + 1.
 *
 * <p>One random word serves several steps (Brackett-Rozinsky and Lemire, "Batched Ranged Random
 * Integer Generation", 2024). Each half of a word is multiplied by two bounds in turn while they
 * are small, and by one after that.
 */
@Template({PRIMITIVES, NARROW, OBJECT})
public final class KTypeFisherYates {
  /** Steps before this one take a quarter of a word. */
  private static final int SMALL = 2048;

  /**
   * From this step on, swaps wait for memory so long that making them in blocks is faster. It gains
   * most while other programs compete for the cache.
   */
  private static final int FAR = 1 << 20;

  private KTypeFisherYates() {}

  /**
   * Shuffles {@code size} elements that start at {@code base}, of which the first {@code done} are
   * in random order already.
   */
  public static <KType> void shuffle(KType[] a, int base, int done, int size, RandomSource engine) {
    if (size <= ShortShuffleBits.MAX_SIZE && done <= 1 && engine.isSplitMix()) {
      shortRun(a, base, size, engine);
      return;
    }
    if (size > FAR && size - done > SwapIndexBlocks.LENGTH && engine.isSplitMix()) {
      shuffle(a, base, Math.min(done, FAR), FAR, engine);
      inBlocks(a, base, Math.max(done, FAR), size, engine);
      return;
    }
    int i = Math.max(done, 1);
    while (size - i >= stepsPerWord(i)) {
      int end = i < SMALL ? Math.min(size, SMALL + 3) : size;
      i =
          engine.isSplitMix()
              ? byStream(a, base, i, end, engine)
              : byEngine(a, base, i, end, engine);
    }
    singly(a, base, i, size, engine);
  }

  /**
   * Shuffles a few elements with the engine itself, since seeding a new stream would cost more than
   * it saves.
   */
  private static <KType> void shortRun(KType[] a, int base, int size, RandomSource engine) {
    long bits = 0;
    for (int i = 1; i < size; i++) {
      if ((i & (ShortShuffleBits.PER_WORD - 1)) == 1) {
        bits = ShortShuffleBits.bits(i, engine);
      }
      bits = (bits & ShortShuffleBits.MASK) * (i + 1);
      swap(a, base + i, base + (int) (bits >>> ShortShuffleBits.WIDTH));
    }
  }

  /**
   * Makes a block of indices, and then their swaps. The loop of swaps is so short that the
   * processor waits for many cache misses at once.
   */
  private static <KType> void inBlocks(
      KType[] a, int base, int first, int end, RandomSource engine) {
    int[] block = new int[SwapIndexBlocks.LENGTH];
    for (int step = first, count; step < end; step += count) {
      count = Math.min(block.length, end - step);
      SwapIndexBlocks.fill(block, step, engine);
      swapAll(a, base, base + step, block, count);
    }
  }

  private static <KType> void swapAll(KType[] a, int base, int at, int[] partners, int count) {
    for (int k = 0; k < count; k++) {
      swap(a, at + k, base + partners[k]);
    }
  }

  /**
   * Takes steps from {@code first} on with the words of a new stream, up to and with the first word
   * that might have to be rejected. Returns the next step.
   */
  private static <KType> int byStream(
      KType[] a, int base, int first, int end, RandomSource engine) {
    long seed = engine.nextLong();
    int steps = stepsPerWord(first);
    int i =
        steps == 4
            ? KTypeSwapLoops.fourPerWord(a, base, first, end, seed)
            : KTypeSwapLoops.twoPerWord(a, base, first, end, seed);
    if (end - i < steps) {
      return i;
    }
    return word(a, base, i, Mix.mix(seed + Mix.GAMMA * ((i - first) / steps + 1)), engine);
  }

  /**
   * Takes those steps with the engine's own words, since its state may be larger than a seed, or
   * secret.
   */
  private static <KType> int byEngine(
      KType[] a, int base, int first, int end, RandomSource engine) {
    int i = first;
    if (first < SMALL) {
      for (; i < end - 3; i += 4) {
        long word = engine.nextLong();
        if (!KTypeSwapLoops.four(a, base, base + i, i, word, 2L * end * end)) {
          return word(a, base, i, word, engine);
        }
      }
    } else {
      for (; i < end - 1; i += 2) {
        long word = engine.nextLong();
        if (!KTypeSwapLoops.two(a, base, base + i, i, word, 2L * end)) {
          return word(a, base, i, word, engine);
        }
      }
    }
    return i;
  }

  private static int stepsPerWord(int step) {
    return step < SMALL ? 4 : 2;
  }

  /** Takes the steps of one word, and returns the next step. */
  private static <KType> int word(KType[] a, int base, int first, long word, RandomSource engine) {
    int half = stepsPerWord(first) / 2;
    exactly(a, base, first, half, word >>> 32, engine);
    exactly(a, base, first + half, half, word & LOW, engine);
    return first + 2 * half;
  }

  /** Takes one or two steps with 32 random bits, or with fresh ones if those are rejected. */
  private static <KType> void exactly(
      KType[] a, int base, int first, int steps, long bits, RandomSource engine) {
    long bounds = steps == 1 ? first + 1L : (first + 1L) * (first + 2L);
    long low = (bits * bounds) & LOW;
    if (low < 2 * bounds && Bounded.rejects(low, bounds, 32)) {
      singly(a, base, first, first + steps, engine);
      return;
    }
    long product = bits * (first + 1);
    swap(a, base + first, base + (int) (product >>> 32));
    if (steps == 2) {
      swap(a, base + first + 1, base + (int) (((product & LOW) * (first + 2)) >>> 32));
    }
  }

  private static <KType> void singly(KType[] a, int base, int from, int to, RandomSource engine) {
    for (int i = from; i < to; i++) {
      swap(a, base + i, base + engine.below(i + 1));
    }
  }

  /** Exchanges two elements. */
  public static <KType> void swap(KType[] a, int i, int j) {
    KType held = a[i];
    a[i] = a[j];
    a[j] = held;
  }
}
