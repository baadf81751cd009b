package dev.riffle.algorithm.internal;

import static dev.riffle.internal.Bounded.LOW;

import dev.riffle.internal.Bounded;
import dev.riffle.internal.Mix;

/**
 * The places at which a container's new elements go. Each add takes half a word of a SplitMix64
 * stream, and has a stream of its own for the rare rejection. So a place depends only on the key
 * and the number of adds before it: it can be found late, and again for each of several arrays.
 */
public final class Places {
  private final long key;
  private long adds;

  public Places(long key) {
    this.key = key;
  }

  /** Returns the number of places that have been used. */
  public long used() {
    return adds;
  }

  /** Uses the next place, which is below a bound. */
  public int next(int bound) {
    int place = peek(0, bound);
    adds++;
    return place;
  }

  /** Moves past places that were only peeked at. */
  public void skip(int count) {
    adds += count;
  }

  /** Returns the place of the add that comes after {@code ahead} others. */
  public int peek(int ahead, int bound) {
    long word = Mix.mix(state(ahead));
    long product = ((startsWord(ahead) ? word >>> 32 : word) & LOW) * bound;
    return (product & LOW) < 2L * bound ? retry(ahead, bound, product) : (int) (product >>> 32);
  }

  private int retry(int ahead, int bound, long first) {
    long product = first;
    for (int attempt = 0; Bounded.rejects(product & LOW, bound, 32); attempt++) {
      product = (Mix.derive(Mix.derive(~key, adds + ahead), attempt) & LOW) * bound;
    }
    return (int) (product >>> 32);
  }

  /** Returns whether an add takes the high half of its word, and the next one the low half. */
  boolean startsWord(int ahead) {
    return ((adds + ahead) & 1) == 0;
  }

  /** Returns what is mixed into the word of an add. */
  long state(int ahead) {
    return key + ((adds + ahead) >>> 1) * Mix.GAMMA;
  }
}
