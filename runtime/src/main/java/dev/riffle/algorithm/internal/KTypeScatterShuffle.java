package dev.riffle.algorithm.internal;

import static dev.riffle.processor.template.Specialization.NARROW;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.api.ExecutionPolicy;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Mix;
import dev.riffle.processor.template.Template;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.SplitMixSource;
import dev.riffle.random.internal.WordBuffer;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A shuffle for arrays beyond the cache. Each element is dealt to a random bucket, the buckets are
 * laid side by side, and each is shuffled while it is in the cache. That is exactly uniform (Rao,
 * 1961; Sandelius, 1962).
 *
 * <p>It needs no copy of the array, because elements travel in blocks, as in Axtmann, Witt,
 * Ferizovic and Sanders, "In-Place Parallel Super Scalar Samplesort", 2017: a stripe deals into one
 * small buffer for each bucket, and writes a full buffer back over elements that it has dealt.
 *
 * @param <KType> the type of the elements
 */
@Template({PRIMITIVES, NARROW, OBJECT})
final class KTypeScatterShuffle<KType> {
  private final KType[] a;
  private final int base;
  private final ScatterPlan plan;
  private final int block;

  /** One block for each bucket of each stripe. */
  private final KType[] buffers;

  /** For each stripe and bucket, the index in the buffers at which the next element goes. */
  private final int[][] ends;

  /** The bucket of each block of the array. */
  private final int[] labels;

  /** The number of whole blocks of each bucket. */
  private final int[] blocks;

  /** The first index of each bucket, and then the size. */
  private final int[] starts;

  KTypeScatterShuffle(KType[] a, int base, ScatterPlan plan) {
    this.a = a;
    this.base = base;
    this.plan = plan;
    block = plan.block();
    buffers = KTypeArrayFactory.create(plan.stripes() * plan.buckets() * block);
    ends = new int[plan.stripes()][];
    labels = new int[plan.blocks()];
    Arrays.fill(labels, BlockMoves.EMPTY);
    blocks = new int[plan.buckets()];
    starts = new int[plan.buckets() + 1];
  }

  void run(ExecutionPolicy policy, RandomSource engine) {
    Workers.checkOpen(policy);
    long seed = engine.nextLong();
    Runnable moves;
    try {
      Workers.eachWithoutFail(
          policy, plan.stripes(), s -> deal(s, new SplitMixSource(Mix.derive(seed, s))));
      measureBuckets();
      moves = planMoves(policy);
    } catch (Throwable e) {
      emptyBuffers();
      throw e;
    }
    moves.run();
    for (int bucket = plan.buckets() - 1; bucket >= 0; bucket--) {
      complete(bucket);
    }
    Workers.eachWithoutFail(
        policy,
        plan.buckets(),
        b -> {
          var own = new SplitMixSource(Mix.derive(~seed, b));
          KTypeFisherYates.shuffle(a, base + starts[b], 0, starts[b + 1] - starts[b], own);
        });
  }

  /**
   * Puts what the stripes hold back at their ends, where it is missing, as when memory runs out.
   */
  private void emptyBuffers() {
    for (int stripe = 0; stripe < plan.stripes(); stripe++) {
      int at = plan.start(stripe + 1);
      for (int bucket = 0; ends[stripe] != null && bucket < plan.buckets(); bucket++) {
        int count = ends[stripe][bucket] - bufferStart(stripe, bucket);
        at -= count;
        System.arraycopy(buffers, bufferStart(stripe, bucket), a, base + at, count);
      }
    }
  }

  private int bufferStart(int stripe, int bucket) {
    return (stripe * plan.buckets() + bucket) * block;
  }

  private void deal(int stripe, RandomSource engine) {
    int[] end = new int[256];
    for (int bucket = 0; bucket < plan.buckets(); bucket++) {
      end[bucket] = bufferStart(stripe, bucket);
    }
    var words = new WordBuffer(engine, WordBuffer.BLOCK);
    int written = plan.start(stripe) / block;
    for (int i = plan.start(stripe), stop = plan.start(stripe + 1), count; i < stop; i += count) {
      count = Math.min(stop - i, 8 * WordBuffer.BLOCK);
      words.refill((count + 7) / 8);
      for (int k = fillBuffer(base + i, 0, count, words.raw, end);
          k < count;
          k = fillBuffer(base + i, k + 1, count, words.raw, end)) {
        int bucket = bucketOf(words.raw, k, plan.buckets() - 1);
        end[bucket] -= block;
        System.arraycopy(buffers, end[bucket], a, base + written * block, block);
        labels[written++] = bucket;
      }
    }
    ends[stripe] = end;
  }

  /** Deals until a buffer is full, and returns the element that filled it. */
  private int fillBuffer(int offset, int from, int to, long[] words, int[] end) {
    int mask = plan.buckets() - 1;
    int last = block - 1;
    for (int k = from; k < to; k++) {
      int at = end[bucketOf(words, k, mask)]++;
      buffers[at] = a[offset + k];
      if ((~at & last) == 0) {
        return k;
      }
    }
    return to;
  }

  /** Returns the bucket of element k, which is byte k of the random words. */
  private static int bucketOf(long[] words, int k, int mask) {
    return (int) (words[k >>> 3] >>> (8 * k)) & mask;
  }

  private void measureBuckets() {
    for (int label : labels) {
      if (label != BlockMoves.EMPTY) {
        blocks[label]++;
      }
    }
    for (int bucket = 0; bucket < plan.buckets(); bucket++) {
      int size = blocks[bucket] * block;
      for (int stripe = 0; stripe < plan.stripes(); stripe++) {
        size += ends[stripe][bucket] - bufferStart(stripe, bucket);
      }
      starts[bucket + 1] = starts[bucket] + size;
    }
  }

  /** Allocates all that moving the blocks takes, and returns that work. */
  private Runnable planMoves(ExecutionPolicy policy) {
    var moves = new BlockMoves(labels, starts, block);
    int[] heads = moves.heads;
    KType[] saved = KTypeArrayFactory.create(heads.length * block);
    for (int h = 0; h < heads.length; h++) {
      System.arraycopy(a, base + heads[h] * block, saved, h * block, block);
    }
    IntConsumer chain =
        h -> {
          int to = heads[h];
          for (int from = moves.source[to]; !moves.isHead.get(from); from = moves.source[to]) {
            System.arraycopy(a, base + from * block, a, base + to * block, block);
            to = from;
          }
          int last = Arrays.binarySearch(heads, moves.source[to]);
          System.arraycopy(saved, last * block, a, base + to * block, block);
        };
    return () -> Workers.eachWithoutFail(policy, heads.length, chain);
  }

  /**
   * Finishes a bucket. Its blocks may start up to a block early, within the bucket before. This
   * method moves those elements to the bucket's end, and adds what is still in buffers. Later
   * buckets must be complete, so that there is room.
   */
  private void complete(int bucket) {
    int at = starts[bucket];
    if (blocks[bucket] > 0) {
      int early = at % block;
      at += blocks[bucket] * block - early;
      System.arraycopy(a, base + starts[bucket] - early, a, base + at, early);
      at += early;
    }
    for (int stripe = 0; stripe < plan.stripes(); stripe++) {
      int from = bufferStart(stripe, bucket);
      int count = ends[stripe][bucket] - from;
      System.arraycopy(buffers, from, a, base + at, count);
      at += count;
    }
  }
}
