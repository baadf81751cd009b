package dev.riffle.container;

import dev.riffle.algorithm.internal.Places;
import dev.riffle.container.order.LazyShuffle;
import dev.riffle.container.order.SlotOrder;
import dev.riffle.internal.Bounded;
import dev.riffle.internal.Mix;
import dev.riffle.internal.Seeds;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A container's source of chance. Changes and picks advance its engine. Traversals have a stream of
 * their own, which threads can share, and inspection such as {@code toString} advances nothing.
 */
final class Shuffler {
  final RandomGenerator engine;
  final boolean onIteration;

  /** Whether the engine is the caller's, and so must provide every random bit. */
  final boolean supplied;

  /** Serves single adds, unless the engine is the caller's. */
  final Places places;

  private final long key;
  private final AtomicLong traversals = new AtomicLong();

  Shuffler(Randomness randomness) {
    onIteration = Objects.requireNonNull(randomness, "randomness").isOnIteration();
    supplied = randomness.generator().isPresent();
    if (supplied) {
      engine = randomness.generator().orElseThrow();
      key = onIteration ? engine.nextLong() : 0;
    } else {
      long seed = randomness.seed().orElseGet(Seeds::next);
      engine = new SplitMix64(Mix.derive(seed, 0));
      key = Mix.derive(seed, 1);
    }
    places = new Places(Mix.derive(~key, -1));
  }

  /** Returns the slot for a new element. */
  int place(int bound) {
    return supplied ? below(bound) : places.next(bound);
  }

  int below(int bound) {
    // The test gives the JIT an exact type, however many kinds of engine a program has.
    return engine instanceof SplitMix64 fast
        ? Bounded.below(fast, bound, fast.nextInt())
        : Bounded.below(engine, bound);
  }

  /** Returns a number that tells this container from others, even those with the same seed. */
  long newIdentity() {
    return Mix.derive(supplied ? engine.nextLong() : key, ~Seeds.nextIdentity());
  }

  /** Returns the order of the next traversal, or null for that of the storage. */
  @Nullable SlotOrder forTraversal(int size) {
    if (!onIteration) {
      return null;
    }
    return supplied ? freshOrder(size) : order(size, Mix.derive(key, traversals.getAndIncrement()));
  }

  /** Returns an order to show the elements in, or null for that of the storage. */
  @Nullable SlotOrder forInspection(int size) {
    return onIteration ? order(size, Mix.derive(~key, traversals.get())) : null;
  }

  /** Returns an order from the engine. */
  SlotOrder freshOrder(int size) {
    return supplied ? new LazyShuffle(size, this::belowLocked) : order(size, engine.nextLong());
  }

  /** Returns the same kind of source for a copy, without the state that would undo the shuffle. */
  Randomness forCopy() {
    Randomness source =
        !supplied && engine instanceof SplitMix64 own
            ? Randomness.seeded(
                Mix.derive(key, own.copy().nextLong() + traversals.get() + places.used()))
            : Randomness.from(engine);
    return onIteration ? source.onIteration() : source;
  }

  /** Threads that only iterate may share a container, whatever generator it was given. */
  int belowLocked(int bound) {
    synchronized (engine) {
      return Bounded.below(engine, bound);
    }
  }

  static SlotOrder order(int size, long seed) {
    var source = new SplitMix64(seed);
    return size < KeyedOrder.MIN_SIZE
        ? new LazyShuffle(size, source::nextInt)
        : new KeyedOrder(size, source);
  }
}
