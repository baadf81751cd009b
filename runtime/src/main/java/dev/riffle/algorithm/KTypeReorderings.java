package dev.riffle.algorithm;

import dev.riffle.algorithm.internal.KTypeFisherYates;
import dev.riffle.algorithm.internal.KTypeShuffle;
import dev.riffle.algorithm.internal.Workers;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Dialect;
import dev.riffle.random.internal.GeneratorSource;
import dev.riffle.random.internal.RandomSource;
import java.util.BitSet;
import java.util.Objects;
import java.util.random.RandomGenerator;

/** Reverses, shuffles and samples KType values, for the public algorithms. */
@Template
final class KTypeReorderings {
  private KTypeReorderings() {}

  static <KType> void reverse(ExecutionPolicy policy, KTypeWindow<KType> target) {
    int size = target.size();
    target.rearrange(
        run ->
            Workers.ranges(
                policy, size / 2, Workers.MIN_TO_MOVE, (from, to) -> run.swapEnds(size, from, to)));
  }

  static <KType> void shuffle(
      ExecutionPolicy policy, KTypeWindow<KType> target, RandomSource engine) {
    target.rearrange(
        run -> KTypeShuffle.shuffle(policy, run.array, run.offset, 0, target.size(), engine));
  }

  static <KType> void shuffle(KTypeWindow<KType> target, RandomGenerator engine, Dialect dialect) {
    Objects.requireNonNull(engine, "engine");
    Objects.requireNonNull(dialect, "dialect");
    target.rearrange(
        run ->
            DialectShuffle.run(
                target.size(),
                engine,
                dialect,
                (i, j) -> KTypeFisherYates.swap(run.array, run.offset + i, run.offset + j)));
  }

  static <KType> void shuffleByWeight(KType[] values, double[] weights, RandomGenerator engine) {
    if (values.length != weights.length) {
      throw new IllegalArgumentException(
          "there are " + values.length + " values, but " + weights.length + " weights");
    }
    int[] order = WeightedOrder.of(weights, engine);
    KType[] before = values.clone();
    for (int i = 0; i < values.length; i++) {
      values[i] = before[order[i]];
    }
  }

  /** Puts the elements at random indices, in their order (Floyd's algorithm). */
  static <KType> void sample(
      Span<? extends KType> source, OutputIterator<KType> out, int count, RandomGenerator engine) {
    var chosen = new BitSet();
    for (int last = source.size() - reserve(out, count, source.size());
        last < source.size();
        last++) {
      int index = GeneratorSource.below(engine, last + 1);
      chosen.set(chosen.get(index) ? last : index);
    }
    put(source, chosen.stream().toArray(), out);
  }

  static <KType> void sample(
      Span<? extends KType> source,
      OutputIterator<KType> out,
      int count,
      RandomGenerator engine,
      Dialect dialect) {
    Objects.requireNonNull(engine, "engine");
    Objects.requireNonNull(dialect, "dialect");
    int taken = reserve(out, count, source.size());
    put(source, DialectSample.indices(source.size(), taken, engine, dialect), out);
  }

  /** Makes room for a sample, and returns its size. */
  private static <KType> int reserve(OutputIterator<KType> out, int count, int size) {
    int taken = Math.min(Sizes.checkCount(count), size);
    out.reserve(taken);
    return taken;
  }

  private static <KType> void put(
      Span<? extends KType> source, int[] indices, OutputIterator<KType> out) {
    KType[] sample = KTypeArrayFactory.create(indices.length);
    for (int i = 0; i < indices.length; i++) {
      sample[i] = source.get(indices[i]);
    }
    out.putAll(KTypeWindow.of(sample));
  }
}
