package dev.riffle.algorithm.internal;

import static dev.riffle.internal.Bounded.LOW;
import static dev.riffle.processor.template.Form.NARROW;
import static dev.riffle.processor.template.Form.OBJECT;
import static dev.riffle.processor.template.Form.PRIMITIVES;

import dev.riffle.internal.Bounded;
import dev.riffle.processor.template.Template;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.internal.Words;
import java.util.random.RandomGenerator;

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

  private KTypeFisherYates() {}

  /**
   * Shuffles {@code size} elements that start at {@code base}, of which the first {@code done} are
   * in random order already.
   */
  public static <KType> void shuffle(
      KType[] a, int base, int done, int size, RandomGenerator engine) {
    if (size <= ShortSteps.MAX_SIZE && done <= 1 && engine instanceof SplitMix64 fast) {
      shortRun(a, base, size, fast);
      return;
    }
    int i = Math.max(done, 1);
    if (size - i >= (engine instanceof SplitMix64 ? 12 : 4)) {
      var words = new Words(engine, (size - i) / 2);
      while (size - i >= 4) {
        i = block(a, base, i, size, words, engine);
      }
    }
    singly(a, base, i, size, engine);
  }

  /** A short run cannot repay a block of words. */
  private static <KType> void shortRun(KType[] a, int base, int size, SplitMix64 engine) {
    long bits = 0;
    for (int i = 1; i < size; i++) {
      if ((i & (ShortSteps.PER_WORD - 1)) == 1) {
        bits = ShortSteps.bits(i, engine);
      }
      bits = (bits & ShortSteps.MASK) * (i + 1);
      swap(a, base + i, base + (int) (bits >>> ShortSteps.WIDTH));
    }
  }

  /** Takes steps from {@code first} on with one block of words, and returns the next step. */
  private static <KType> int block(
      KType[] a, int base, int first, int size, Words words, RandomGenerator engine) {
    boolean small = first < SMALL;
    int steps = small ? 4 : 2;
    int count = Math.min(Words.BLOCK, ((small ? Math.min(size, SMALL + 3) : size) - first) / steps);
    words.refill(count);
    for (int k = 0; k < count; k++) {
      k = quickly(a, base, first, words.raw, k, count);
      if (k < count) {
        int i = first + steps * k;
        exactly(a, base, i, steps / 2, words.raw[k] >>> 32, engine);
        exactly(a, base, i + steps / 2, steps / 2, words.raw[k] & LOW, engine);
      }
    }
    return first + steps * count;
  }

  private static <KType> int quickly(
      KType[] a, int base, int first, long[] words, int from, int to) {
    return first < SMALL
        ? KTypeSwapLoops.fourPerWord(a, base, first + 4 * from, words, from, to)
        : KTypeSwapLoops.twoPerWord(a, base, first + 2 * from, words, from, to);
  }

  /** Takes one or two steps with 32 random bits, or with fresh ones if those are rejected. */
  private static <KType> void exactly(
      KType[] a, int base, int first, int steps, long bits, RandomGenerator engine) {
    long bounds = steps == 1 ? first + 1L : (first + 1L) * (first + 2L);
    if (Bounded.rejects((bits * bounds) & LOW, bounds, 32)) {
      singly(a, base, first, first + steps, engine);
      return;
    }
    long product = bits;
    for (int i = first; i < first + steps; i++) {
      product = (product & LOW) * (i + 1);
      swap(a, base + i, base + (int) (product >>> 32));
    }
  }

  private static <KType> void singly(
      KType[] a, int base, int from, int to, RandomGenerator engine) {
    for (int i = from; i < to; i++) {
      swap(a, base + i, base + Bounded.below(engine, i + 1));
    }
  }

  /** Exchanges two elements. */
  public static <KType> void swap(KType[] a, int i, int j) {
    KType held = a[i];
    a[i] = a[j];
    a[j] = held;
  }
}
