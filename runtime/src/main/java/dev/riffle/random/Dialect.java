package dev.riffle.random;

import java.util.random.RandomGenerator;

/**
 * Names a C++ standard library, or those of its releases that give the same random numbers. The
 * standard fixes what the engines produce, but leaves the distributions and {@code std::shuffle} to
 * each library.
 *
 * <p>A dialect takes an {@link Mt19937} as an engine of 32 bits. It takes a {@link Minstd} as C++
 * does, and any other engine as one of 64 bits, whose output is {@link RandomGenerator#nextLong()}.
 * What a dialect gives for an engine's output never changes between releases of Riffle.
 *
 * <pre>{@code
 * int[] cards = {1, 2, 3, 4};
 * IntAlgorithms.shuffle(cards, new Mt19937(42), Dialect.LIBSTDCXX); // as under GCC
 * }</pre>
 */
public enum Dialect {
  /** GCC 11 to 15, on 64-bit targets. */
  LIBSTDCXX,
  /** LLVM 14 to 22. */
  LIBCXX,
  /** Visual Studio 2019, and 2022 up to 17.4. */
  MSVC_LEGACY,
  /** Visual Studio 2022 17.5 to 17.11. */
  MSVC_17_5,
  /** Visual Studio 2022 17.12 to 17.14, and Build Tools 14.50. */
  MSVC_17_12,
  /** MSVC Build Tools 14.51 and later. */
  MSVC_14_51;

  /** Returns this library's {@code std::default_random_engine}, with its default seed. */
  public RandomGenerator defaultEngine() {
    return defaultEngine(hasTwister() ? MersenneTwister.DEFAULT_SEED : 1);
  }

  /** Returns this library's {@code std::default_random_engine}, from a seed. */
  public RandomGenerator defaultEngine(long seed) {
    return hasTwister()
        ? new Mt19937(seed)
        : this == LIBCXX ? new MinstdRand(seed) : new MinstdRand0(seed);
  }

  /** Returns this library's {@code std::default_random_engine}, from a seed sequence. */
  public RandomGenerator defaultEngine(SeedSequence seeds) {
    return hasTwister() ? new Mt19937(seeds) : defaultEngine(Minstd.seedOf(seeds));
  }

  private boolean hasTwister() {
    return this != LIBSTDCXX && this != LIBCXX;
  }
}
