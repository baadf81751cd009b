package dev.riffle.algorithm.internal;

import static dev.riffle.processor.template.Specialization.NARROW;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;
import static dev.riffle.random.internal.Bounded.LOW;

import dev.riffle.internal.Mix;
import dev.riffle.processor.template.Template;

/**
 * The fast loops of the Fisher-Yates shuffle. Each stops at a word that might have to be rejected,
 * and leaves it to a slow and exact step.
 *
 * <p>Each runs a SplitMix64 stream in a local variable. Words made beforehand in a block cost more,
 * and by how much depends on which loops the JIT happens to inline.
 */
@Template({PRIMITIVES, NARROW, OBJECT})
final class KTypeSwapLoops {
  private KTypeSwapLoops() {}

  /** Takes four steps with each word of a seed's stream. Returns the step that it got to. */
  static <KType> int fourPerWord(KType[] a, int base, int first, int end, long seed) {
    long safe = 2L * end * end;
    long state = seed;
    long step = first;
    for (int at = base + first; at < base + end - 3; at += 4, step += 4) {
      state += Mix.GAMMA;
      if (!four(a, base, at, step, Mix.mix(state), safe)) {
        return at - base;
      }
    }
    return (int) step;
  }

  /** Takes two steps with each word of a seed's stream. Returns the step that it got to. */
  static <KType> int twoPerWord(KType[] a, int base, int first, int end, long seed) {
    long safe = 2L * end;
    long state = seed;
    long step = first;
    for (int at = base + first; at < base + end - 1; at += 2, step += 2) {
      state += Mix.GAMMA;
      if (!two(a, base, at, step, Mix.mix(state), safe)) {
        return at - base;
      }
    }
    return (int) step;
  }

  /** Takes four steps, or none if a half of the word leaves less than {@code safe} over. */
  static <KType> boolean four(KType[] a, int base, int at, long step, long word, long safe) {
    long p0 = (word >>> 32) * (step + 1);
    long p1 = (p0 & LOW) * (step + 2);
    long p2 = (word & LOW) * (step + 3);
    long p3 = (p2 & LOW) * (step + 4);
    if ((p1 & LOW) < safe || (p3 & LOW) < safe) {
      return false;
    }
    KTypeFisherYates.swap(a, at, base + (int) (p0 >>> 32));
    KTypeFisherYates.swap(a, at + 1, base + (int) (p1 >>> 32));
    KTypeFisherYates.swap(a, at + 2, base + (int) (p2 >>> 32));
    KTypeFisherYates.swap(a, at + 3, base + (int) (p3 >>> 32));
    return true;
  }

  /** Takes two steps, or none if a half of the word leaves less than {@code safe} over. */
  static <KType> boolean two(KType[] a, int base, int at, long step, long word, long safe) {
    long p0 = (word >>> 32) * (step + 1);
    long p1 = (word & LOW) * (step + 2);
    if ((p0 & LOW) < safe || (p1 & LOW) < safe) {
      return false;
    }
    KTypeFisherYates.swap(a, at, base + (int) (p0 >>> 32));
    KTypeFisherYates.swap(a, at + 1, base + (int) (p1 >>> 32));
    return true;
  }
}
