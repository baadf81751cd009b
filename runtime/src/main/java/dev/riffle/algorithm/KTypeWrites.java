package dev.riffle.algorithm;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.algorithm.internal.Workers;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.api.OutputIterator;
import dev.riffle.iterator.internal.KTypeArraySlice;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.KTypeDistribution;
import dev.riffle.random.UniformKTypeDistribution;
import dev.riffle.random.internal.KTypeArithmetic;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Fills, generates, copies and transforms KType values under any policy, for the public algorithms.
 */
@Template
final class KTypeWrites {
  /**
   * Gives the value for each index.
   *
   * @param <KType> the type of the values
   */
  @FunctionalInterface
  interface Values<KType> {
    KType at(int index);
  }

  /** The most computed values that wait for an output which does not hold them all. */
  private static final int PIECE = 1 << 20;

  private KTypeWrites() {}

  static <KType> void fill(
      ExecutionPolicy policy, OutputIterator<KType> out, int count, KType value) {
    KTypeBulkOutput<KType> target = KTypeBulkOutput.of(out);
    if (Workers.splits(policy, count, Workers.MIN_TO_MOVE) && target.holdsAll()) {
      target.write(
          count,
          null,
          run ->
              Workers.ranges(
                  policy,
                  count,
                  Workers.MIN_TO_MOVE,
                  (from, to) -> Arrays.fill(run.array, run.offset + from, run.offset + to, value)));
    } else if (count > 0) {
      out.putRepeated(value, count);
    }
  }

  static <KType> void copy(
      ExecutionPolicy policy, KTypeWindow<KType> window, OutputIterator<KType> out) {
    KTypeBulkOutput<KType> target = KTypeBulkOutput.of(out);
    int count = window.size();
    if (Workers.splits(policy, count, Workers.MIN_TO_MOVE) && target.holdsAll()) {
      KTypeWindow<KType> source = window.plain();
      target.write(
          count,
          source,
          run ->
              Workers.ranges(
                  policy,
                  count,
                  Workers.MIN_TO_MOVE,
                  (from, to) -> source.read(from, run.array, run.offset + from, to - from)));
    } else {
      out.putAll(window);
    }
  }

  static <KType> void generate(
      ExecutionPolicy policy,
      OutputIterator<KType> out,
      int count,
      Supplier<? extends KType> generator) {
    Objects.requireNonNull(generator, "generator");
    KTypeBulkOutput<KType> target = KTypeBulkOutput.of(out);
    if (Workers.splits(policy, count, Workers.MIN_TO_COMPUTE)) {
      compute(policy, target, count, null, i -> generator.get());
    } else if (count > 0) {
      target.generate(count, generator);
    }
  }

  /** Writes values in few bulk steps. The source is the window that they are computed from. */
  private static <KType> void compute(
      ExecutionPolicy policy,
      KTypeBulkOutput<KType> target,
      int count,
      @Nullable KTypeWindow<?> source,
      Values<KType> values) {
    if (target.holdsAll()) {
      target.writeAny(count, source, computing(policy, 0, count, values));
      return;
    }
    target.reserve(count);
    if (target.isBuffered() && !Workers.splits(policy, count, Workers.MIN_TO_COMPUTE)) {
      for (int i = 0; i < count; i++) {
        target.put(values.at(i));
      }
      return;
    }
    for (int done = 0, piece; done < count; done += piece) {
      piece = Math.min(count - done, PIECE);
      target.write(piece, source, computing(policy, done, piece, values));
    }
  }

  /** Returns the action that writes {@code count} values, from that of the index {@code first}. */
  private static <KType> KTypeWindow.Action<KType> computing(
      ExecutionPolicy policy, int first, int count, Values<KType> values) {
    return run ->
        Workers.ranges(
            policy,
            count,
            Workers.MIN_TO_COMPUTE,
            (from, to) -> {
              for (int i = from; i < to; i++) {
                run.array[run.offset + i] = values.at(first + i);
              }
            });
  }

  @Only(OBJECT)
  static <S, KType> void transform(
      ExecutionPolicy policy,
      KTypeWindow<S> source,
      OutputIterator<KType> out,
      Function<? super S, ? extends KType> function) {
    KTypeBulkOutput<KType> target = KTypeBulkOutput.of(out);
    KTypeArraySlice<S> run = steadyRun(source, target, function);
    compute(policy, target, source.size(), source, i -> function.apply(run.array[run.offset + i]));
  }

  @Only(PRIMITIVES)
  static <KType> void transform(
      ExecutionPolicy policy,
      KTypeWindow<KType> source,
      OutputIterator<KType> out,
      UnaryOperator<KType> function) {
    KTypeBulkOutput<KType> target = KTypeBulkOutput.of(out);
    KTypeArraySlice<KType> run = steadyRun(source, target, function);
    compute(policy, target, source.size(), source, i -> function.apply(run.array[run.offset + i]));
  }

  /** Returns the elements of a source in an array where writing to the target leaves them alone. */
  private static <KType> KTypeArraySlice<KType> steadyRun(
      KTypeWindow<KType> source, KTypeBulkOutput<?> target, Object function) {
    Objects.requireNonNull(function, "function");
    // Making room may move the source, if that is the target too.
    target.reserve(source.size());
    boolean oneWrite = target.holdsAll() || (!target.isBuffered() && source.size() <= PIECE);
    return (oneWrite ? source : source.detached()).readable();
  }

  /** Adds 1 at each step, as C++ does; for doubles, adding the index would round differently. */
  @Only(PRIMITIVES)
  static <KType> void iota(KTypeWindow<KType> target, KType first) {
    int size = target.size();
    target.overwrite(
        true,
        run -> {
          KType value = first;
          for (int i = 0; i < size; i++) {
            run.array[run.offset + i] = value;
            value = KTypeArithmetic.successor(value);
          }
        });
  }

  @Only(PRIMITIVES)
  static <KType> void random(
      ExecutionPolicy policy,
      KTypeWindow<KType> target,
      RandomGenerator engine,
      UniformKTypeDistribution<KType> distribution) {
    Objects.requireNonNull(engine, "engine");
    int size = target.size();
    if (distribution.dialect().isPresent()) {
      singly(target, engine, distribution);
    } else {
      KType a = distribution.a();
      KType b = distribution.b();
      target.overwrite(
          true,
          run ->
              ParallelRandomFill.fill(
                  policy,
                  size,
                  engine,
                  (from, to, own) ->
                      KTypeArithmetic.fill(
                          run.array, run.offset + from, run.offset + to, a, b, own)));
    }
  }

  @Only(PRIMITIVES)
  static <KType> void singly(
      KTypeWindow<KType> target, RandomGenerator engine, KTypeDistribution<KType> distribution) {
    Objects.requireNonNull(engine, "engine");
    Objects.requireNonNull(distribution, "distribution");
    int size = target.size();
    target.overwrite(
        true,
        run -> {
          for (int i = 0; i < size; i++) {
            run.array[run.offset + i] = distribution.next(engine);
          }
        });
  }
}
