package dev.riffle.random;

import dev.riffle.random.internal.SeedStream;
import dev.riffle.random.internal.Seeds;

/**
 * A stretch of a program in which unseeded containers, views and engines take their seeds from one
 * seed, whatever ran before it or runs beside it. Open one in a try-with-resources statement.
 *
 * <p>A scope covers its thread, and the threads that are created from it while it is open. It does
 * not cover static initializers, or the threads of a pool that was there before. Scopes nest.
 *
 * <pre>{@code
 * try (var scope = SeedScope.open(42)) {
 *   int[] order = IntRandomList.of(1, 2, 3).toArray(); // the same in every run
 * }
 * }</pre>
 */
public final class SeedScope implements AutoCloseable {
  private final SeedStream stream;

  private SeedScope(long seed) {
    stream = SeedStream.open(seed, null);
  }

  /** Opens a scope with a seed. */
  public static SeedScope open(long seed) {
    return new SeedScope(seed);
  }

  /**
   * Opens a scope whose seed derives from the {@linkplain Randomness#rootSeed root seed} and a
   * label, such as a test's name and repetition. The root seed then replays every such scope.
   * Within a shuffled test, it varies with the repetition too.
   */
  public static SeedScope open(String label) {
    return open(Seeds.forLabel(SeedStream.rootOfLabels(), label));
  }

  /**
   * Ends the scope. A second call does nothing.
   *
   * @throws IllegalStateException on another thread, or while a scope inside this one is open. The
   *     scope has then ended all the same.
   */
  @Override
  public void close() {
    stream.close();
  }
}
