package dev.riffle.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The seeds that one thread hands out within a scope. */
public final class SeedStream {
  /**
   * A thread that starts in a scope gets a stream of its own, so no race decides who gets a seed.
   */
  private static final InheritableThreadLocal<@Nullable SeedStream> CURRENT =
      new InheritableThreadLocal<>() {
        @Override
        protected @Nullable SeedStream childValue(@Nullable SeedStream parent) {
          return parent == null
              ? null
              : new SeedStream(Mix.derive(~parent.seed, parent.children++), parent.open, null);
        }
      };

  /** Looking at the stack takes microseconds, so a scope stops doing it after this many seeds. */
  private static final int WATCHED = 1000;

  /** While this is 0, as in most programs, no thread need look for its own stream. */
  private static final AtomicInteger OPEN_SCOPES = new AtomicInteger();

  private final long seed;
  private final AtomicBoolean open;
  private final @Nullable SeedStream outer;
  private long seeds;
  private long children;

  /** A scope may itself be opened in a static initializer. */
  private long initializersAround;

  private SeedStream(long seed, AtomicBoolean open, @Nullable SeedStream outer) {
    this.seed = seed;
    this.open = open;
    this.outer = outer;
  }

  /** Makes a new stream the calling thread's. */
  public static SeedStream open(long seed) {
    var stream = new SeedStream(seed, new AtomicBoolean(true), CURRENT.get());
    stream.initializersAround = initializers();
    OPEN_SCOPES.incrementAndGet();
    CURRENT.set(stream);
    return stream;
  }

  /** Gives the calling thread back the stream that it had. A second call does nothing. */
  public void close() {
    if (!open.get()) {
      return;
    }
    if (!equals(CURRENT.get())) {
      throw new IllegalStateException(
          "the scope of seed " + seed + " must be closed on its own thread, after those inside it");
    }
    open.set(false);
    OPEN_SCOPES.decrementAndGet();
    CURRENT.set(outer);
  }

  /**
   * Returns the calling thread's stream, or null. A static initializer gets none: it runs in
   * whichever test comes first, and would shift that test's seeds.
   */
  static @Nullable SeedStream current() {
    SeedStream stream = OPEN_SCOPES.get() == 0 ? null : CURRENT.get();
    if (stream == null || !stream.open.get()) {
      return null;
    }
    return stream.seeds < WATCHED && initializers() > stream.initializersAround ? null : stream;
  }

  private static long initializers() {
    return StackWalker.getInstance()
        .walk(frames -> frames.filter(frame -> frame.getMethodName().equals("<clinit>")).count());
  }

  long nextSeed() {
    return Mix.derive(seed, seeds++);
  }
}
