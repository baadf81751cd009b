package dev.riffle.random.internal;

import static java.util.stream.Collectors.toList;

import dev.riffle.internal.Mix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The sequence of seeds that unseeded containers get on one thread within one seed scope. */
public final class SeedStream {
  /**
   * Each thread's innermost stream. A thread that starts in a scope gets a stream of its own, so no
   * race decides who gets a seed.
   */
  private static final InheritableThreadLocal<@Nullable SeedStream> CURRENT =
      new InheritableThreadLocal<>() {
        @Override
        protected @Nullable SeedStream childValue(@Nullable SeedStream parent) {
          SeedStream live = innermostOpen(parent);
          return live == null ? null : live.forThread(CallStack.threadStarter());
        }
      };

  /** Looking at the stack takes microseconds, so a scope stops doing it after this many seeds. */
  private static final int WATCHED = 1000;

  /** While this is 0, as in most programs, no thread need look for its own stream. */
  private static final AtomicInteger OPEN_SCOPES = new AtomicInteger();

  private final long seed;

  /** What stands in for the root seed of labelled scopes within this one, or null. */
  private final @Nullable Long root;

  private final AtomicBoolean open;
  private final @Nullable SeedStream outer;
  private long seeds;

  private long tasks;

  /** How many threads each kind of starter has made. */
  private final Map<String, Long> threads = new HashMap<>();

  /** A scope may itself be opened in a static initializer. */
  private long initializersAround;

  private SeedStream(
      long seed, @Nullable Long root, AtomicBoolean open, @Nullable SeedStream outer) {
    this.seed = seed;
    this.root = root;
    this.open = open;
    this.outer = outer;
  }

  private SeedStream branch(long newSeed) {
    return new SeedStream(newSeed, root, open, null);
  }

  /**
   * Returns the stream of a new thread. Each starter counts its threads apart, so that a thread
   * which a library or a shared pool starts only on first use shifts no other's seeds.
   */
  private synchronized SeedStream forThread(String starter) {
    return branch(
        Mix.derive(Seeds.forLabel(~seed, starter), threads.merge(starter, 1L, Long::sum)));
  }

  private static @Nullable SeedStream innermostOpen(@Nullable SeedStream innermost) {
    SeedStream stream = innermost;
    while (stream != null && !stream.open.get()) {
      stream = stream.outer;
    }
    return stream;
  }

  /** Returns the calling thread's innermost open stream, or null. */
  public static @Nullable SeedStream innermost() {
    return OPEN_SCOPES.get() == 0 ? null : innermostOpen(CURRENT.get());
  }

  /**
   * Returns an open stream that is no thread's yet. Labelled scopes within it derive their seeds
   * from the root, or if that is null, from what they would outside it.
   */
  public static SeedStream create(long seed, @Nullable Long root) {
    SeedStream outer = innermost();
    Long inherited = outer == null ? null : outer.root;
    var stream =
        new SeedStream(seed, root != null ? root : inherited, new AtomicBoolean(true), outer);
    stream.initializersAround = CallStack.initializers();
    OPEN_SCOPES.incrementAndGet();
    return stream;
  }

  /** Makes a new stream the calling thread's. */
  public static SeedStream open(long seed, @Nullable Long root) {
    SeedStream stream = create(seed, root);
    CURRENT.set(stream);
    return stream;
  }

  /** Makes a stream the calling thread's, and returns the one that it had. */
  public static @Nullable SeedStream install(@Nullable SeedStream stream) {
    SeedStream before = CURRENT.get();
    CURRENT.set(stream);
    return before;
  }

  /** Returns the stream of the next task that starts in this one, such as a child coroutine. */
  public synchronized SeedStream forTask() {
    return branch(Mix.child(seed, tasks++));
  }

  /** Returns the seed from which a labelled scope derives its own. */
  public static long rootOfLabels() {
    SeedStream stream = innermost();
    return stream == null || stream.root == null ? Seeds.root() : stream.root;
  }

  /** Ends this stream on every thread, and returns whether it was open. */
  public boolean end() {
    boolean wasOpen = open.getAndSet(false);
    OPEN_SCOPES.addAndGet(wasOpen ? -1 : 0);
    return wasOpen;
  }

  /**
   * Ends this stream, and then throws if it was not the calling thread's innermost one. A second
   * call does nothing.
   */
  public void close() {
    boolean inTurn = equals(innermost());
    if (!end()) {
      return;
    }
    if (!inTurn) {
      throw new IllegalStateException(
          "the scope of seed "
              + seed
              + " must be closed on its own thread, after those inside it; in a coroutine, use withSeed");
    }
    CURRENT.set(outer);
  }

  /**
   * Ends the streams that the calling thread has opened within this one, and returns their seeds.
   */
  public List<Long> endThoseWithin() {
    List<SeedStream> within = new ArrayList<>();
    SeedStream stream = CURRENT.get();
    for (; stream != null && !stream.equals(this); stream = stream.outer) {
      within.add(stream);
    }
    return stream == null
        ? List.of()
        : within.stream().filter(SeedStream::end).map(each -> each.seed).collect(toList());
  }

  /**
   * Returns the calling thread's stream, or null. A static initializer gets none: it runs in
   * whichever test comes first, and would shift that test's seeds.
   */
  static @Nullable SeedStream current() {
    SeedStream stream = innermost();
    return stream != null
            && stream.seeds < WATCHED
            && CallStack.initializers() > stream.initializersAround
        ? null
        : stream;
  }

  long nextSeed() {
    return Mix.derive(seed, seeds++);
  }
}
