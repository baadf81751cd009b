package dev.riffle.internal;

/** The arithmetic of SplitMix64 (Steele, Lea and Flood, 2014), for engines, seeds and hashes. */
public final class Mix {
  /** The odd number nearest to 2^64 over the golden ratio. */
  public static final long GAMMA = 0x9e3779b97f4a7c15L;

  private Mix() {}

  /**
   * Scrambles bits by Stafford's variant 13. That is a bijection in which every input bit affects
   * every output bit.
   */
  public static long mix(long bits) {
    long z = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** Returns a seed that is unrelated to its parent's, and to that of any other label. */
  public static long derive(long parent, long label) {
    return mix(mix(parent) + GAMMA * (label + 1));
  }

  /** Returns a seed that depends on a parent and on each character of a label. */
  public static long derive(long parent, String label) {
    long seed = parent;
    for (int i = 0; i < label.length(); i++) {
      seed = derive(seed, label.charAt(i));
    }
    return seed;
  }

  /** Returns the seed of a child stream. The constant sets it apart from other derived seeds. */
  public static long child(long parent, long key) {
    return derive(parent ^ 0xbb67ae8584caa73bL, key);
  }

  /** Returns the seed of a named child stream. The constant sets it apart from numbered ones. */
  public static long child(long parent, String name) {
    return derive(derive(parent ^ 0xa54ff53a5f1d36f1L, name), name.length());
  }
}
