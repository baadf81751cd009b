package dev.riffle.algorithm;

import static dev.riffle.processor.template.Form.OBJECT;
import static dev.riffle.processor.template.Form.PRIMITIVES;

import dev.riffle.algorithm.internal.Workers;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.api.OutputIterator;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.iterator.internal.KTypeBulkOutput;
import dev.riffle.iterator.internal.KTypeRun;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.KTypeDistribution;
import dev.riffle.random.UniformKTypeDistribution;
import dev.riffle.random.internal.KTypeArithmetic;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** How the algorithms write KType values, under any policy. */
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

  /** The most generated values that wait to go into a set. */
  private static final int MOST_FOR_A_SET = 1 << 20;

  private KTypeWrites() {}

  static <KType> void fill(
      ExecutionPolicy policy, OutputIterator<KType> out, int count, KType value) {
    if (Workers.splits(policy, count, Workers.MIN_TO_MOVE)
        && out instanceof KTypeBulkOutput<KType> bulk
        && !bulk.dropsRepeats()) {
      bulk.write(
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
    int count = window.size();
    if (Workers.splits(policy, count, Workers.MIN_TO_MOVE)
        && out instanceof KTypeBulkOutput<KType> bulk) {
      KTypeWindow<KType> source = window.plain();
      bulk.write(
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

  /** On one thread each value is put before the next is made, so a generator can look back. */
  static <KType> void generate(
      ExecutionPolicy policy,
      OutputIterator<KType> out,
      int count,
      Supplier<? extends KType> generator) {
    Objects.requireNonNull(generator, "generator");
    boolean prefersBulk = out instanceof KTypeBulkOutput<KType> bulk && bulk.prefersBulk();
    if (count <= 0) {
      return;
    }
    if (prefersBulk || Workers.splits(policy, count, Workers.MIN_TO_COMPUTE)) {
      boolean inPieces = out instanceof KTypeBulkOutput<KType> bulk && bulk.dropsRepeats();
      for (int left = count, piece; left > 0; left -= piece) {
        piece = inPieces ? Math.min(left, MOST_FOR_A_SET) : left;
        compute(policy, out, piece, null, i -> generator.get());
      }
    } else {
      out.reserve(count);
      for (int i = 0; i < count; i++) {
        out.put(generator.get());
      }
    }
  }

  /** Writes values in one bulk step. The source is the window that they are computed from. */
  static <KType> void compute(
      ExecutionPolicy policy,
      OutputIterator<KType> out,
      int count,
      @Nullable KTypeWindow<?> source,
      Values<KType> values) {
    KTypeWindow.Action<KType> action =
        run ->
            Workers.ranges(
                policy,
                count,
                Workers.MIN_TO_COMPUTE,
                (from, to) -> {
                  for (int i = from; i < to; i++) {
                    run.array[run.offset + i] = values.at(i);
                  }
                });
    if (out instanceof KTypeBulkOutput<KType> bulk) {
      bulk.write(count, source, action);
    } else {
      out.reserve(count);
      KType[] results = KTypeArrayFactory.create(count);
      action.apply(new KTypeRun<>(results, 0));
      out.putAll(KTypeWindow.of(results));
    }
  }

  @Only(OBJECT)
  static <S, KType> void transform(
      ExecutionPolicy policy,
      KTypeWindow<S> source,
      OutputIterator<KType> out,
      Function<? super S, ? extends KType> function) {
    KTypeRun<S> run = afterReserving(source, out::reserve, function);
    compute(policy, out, source.size(), source, i -> function.apply(run.array[run.offset + i]));
  }

  @Only(PRIMITIVES)
  static <KType> void transform(
      ExecutionPolicy policy,
      KTypeWindow<KType> source,
      OutputIterator<KType> out,
      UnaryOperator<KType> function) {
    KTypeRun<KType> run = afterReserving(source, out::reserve, function);
    compute(policy, out, source.size(), source, i -> function.apply(run.array[run.offset + i]));
  }

  /** Making room may move the source, if that is the target too. */
  private static <KType> KTypeRun<KType> afterReserving(
      KTypeWindow<KType> source, IntConsumer reserve, Object function) {
    Objects.requireNonNull(function, "function");
    reserve.accept(source.size());
    return source.readable();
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
              Chunks.fill(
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
