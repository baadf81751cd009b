package dev.riffle.algorithm.internal;

import static dev.riffle.internal.Bounded.LOW;
import static dev.riffle.processor.template.Form.NARROW;
import static dev.riffle.processor.template.Form.OBJECT;
import static dev.riffle.processor.template.Form.PRIMITIVES;

import dev.riffle.processor.template.Template;

/**
 * The fast loops of the Fisher-Yates shuffle. Each stops at a word that might have to be rejected,
 * and leaves it to a slow and exact step.
 */
@Template({PRIMITIVES, NARROW, OBJECT})
final class KTypeSwapLoops {
  private KTypeSwapLoops() {}

  /** Takes four steps with each word. Returns the index of the word that it got to. */
  static <KType> int fourPerWord(KType[] a, int base, int first, long[] words, int from, int to) {
    long bound = first + 1L;
    long beyond = bound + 4L * (to - from);
    long safe = 2 * beyond * beyond;
    int at = base + first;
    for (int k = from; k < to; k++) {
      long p0 = (words[k] >>> 32) * bound++;
      long p1 = (p0 & LOW) * bound++;
      long p2 = (words[k] & LOW) * bound++;
      long p3 = (p2 & LOW) * bound++;
      if ((p1 & LOW) < safe || (p3 & LOW) < safe) {
        return k;
      }
      KTypeFisherYates.swap(a, at, base + (int) (p0 >>> 32));
      KTypeFisherYates.swap(a, at + 1, base + (int) (p1 >>> 32));
      KTypeFisherYates.swap(a, at + 2, base + (int) (p2 >>> 32));
      KTypeFisherYates.swap(a, at + 3, base + (int) (p3 >>> 32));
      at += 4;
    }
    return to;
  }

  /** Takes two steps with each word. Returns the index of the word that it got to. */
  static <KType> int twoPerWord(KType[] a, int base, int first, long[] words, int from, int to) {
    long bound = first + 1L;
    long safe = 2 * (bound + 2L * (to - from));
    int at = base + first;
    for (int k = from; k < to; k++) {
      long p0 = (words[k] >>> 32) * bound++;
      long p1 = (words[k] & LOW) * bound++;
      if ((p0 & LOW) < safe || (p1 & LOW) < safe) {
        return k;
      }
      KTypeFisherYates.swap(a, at, base + (int) (p0 >>> 32));
      KTypeFisherYates.swap(a, at + 1, base + (int) (p1 >>> 32));
      at += 2;
    }
    return to;
  }
}
