package dev.riffle.algorithm;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.algorithm.internal.BooleanShuffle;
import dev.riffle.algorithm.internal.ByteShuffle;
import dev.riffle.algorithm.internal.CharShuffle;
import dev.riffle.algorithm.internal.FloatShuffle;
import dev.riffle.algorithm.internal.HeldElements;
import dev.riffle.algorithm.internal.HeldPicks;
import dev.riffle.algorithm.internal.KTypeShuffle;
import dev.riffle.algorithm.internal.ShortShuffle;
import dev.riffle.api.ExecutionPolicy;
import dev.riffle.api.OutputIterator;
import dev.riffle.api.RandomCollection;
import dev.riffle.api.Span;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.KTypeUnboxedCollection;
import dev.riffle.iterator.KTypeOutputs;
import dev.riffle.iterator.KTypeSpans;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Dialect;
import dev.riffle.random.KTypeDistribution;
import dev.riffle.random.SplitMix64;
import dev.riffle.random.UniformKTypeDistribution;
import dev.riffle.random.internal.GeneratorSource;
import dev.riffle.random.internal.JdkSource;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * C++'s algorithms for KType values, and picks from the arrays and collections that a program
 * holds.
 *
 * <p>An algorithm that writes to an output iterator returns it, placed after the last value. A
 * write that cannot fit is refused with {@link IllegalArgumentException} before anything is
 * written. A source that is also the target gives the result of reading it first. Under a parallel
 * policy the caller's generator or function must be safe for several threads; the output need not
 * be.
 *
 * <pre>{@code
 * int[] cards = new int[52];
 * IntAlgorithms.iota(cards, 0);
 * IntAlgorithms.shuffle(cards, new SplitMix64(42));
 * }</pre>
 */
@Template
public final class KTypeAlgorithms {
  private KTypeAlgorithms() {}

  /** Sets each element of a span to a value. */
  public static <KType> void fill(ExecutionPolicy policy, Span<KType> target, KType value) {
    fillN(policy, KTypeOutputs.overwriting(target), target.size(), value);
  }

  /** Sets each element of a span to a value, on the calling thread. */
  public static <KType> void fill(Span<KType> target, KType value) {
    fill(SEQUENTIAL, target, value);
  }

  /** Sets each element of an array to a value. */
  public static <KType> void fill(ExecutionPolicy policy, KType[] target, KType value) {
    fill(policy, KTypeSpans.of(target), value);
  }

  /** Sets each element of an array to a value, on the calling thread. */
  public static <KType> void fill(KType[] target, KType value) {
    fill(SEQUENTIAL, KTypeSpans.of(target), value);
  }

  /** Sets each element of a list to a value. */
  @Only(OBJECT)
  public static <KType> void fill(List<KType> target, KType value) {
    fill(KTypeSpans.of(target), value);
  }

  /** Puts a value {@code count} times. A count below 1 does nothing. */
  public static <KType> OutputIterator<KType> fillN(
      ExecutionPolicy policy, OutputIterator<KType> out, int count, KType value) {
    KTypeWrites.fill(policy, out, count, value);
    return out;
  }

  /** Puts a value {@code count} times, on the calling thread. */
  public static <KType> OutputIterator<KType> fillN(
      OutputIterator<KType> out, int count, KType value) {
    return fillN(SEQUENTIAL, out, count, value);
  }

  /**
   * Sets each element of a span to a result of a generator. The generator is called once for each,
   * and in order unless the policy is parallel.
   */
  public static <KType> void generate(
      ExecutionPolicy policy, Span<KType> target, Supplier<? extends KType> generator) {
    generateN(policy, KTypeOutputs.overwriting(target), target.size(), generator);
  }

  /** Sets each element of a span to a result of a generator, on the calling thread. */
  public static <KType> void generate(Span<KType> target, Supplier<? extends KType> generator) {
    generate(SEQUENTIAL, target, generator);
  }

  /** Sets each element of an array to a result of a generator. */
  public static <KType> void generate(
      ExecutionPolicy policy, KType[] target, Supplier<? extends KType> generator) {
    generate(policy, KTypeSpans.of(target), generator);
  }

  /** Sets each element of an array to a result of a generator, on the calling thread. */
  public static <KType> void generate(KType[] target, Supplier<? extends KType> generator) {
    generate(SEQUENTIAL, KTypeSpans.of(target), generator);
  }

  /** Sets each element of a list to a result of a generator. */
  @Only(OBJECT)
  public static <KType> void generate(List<KType> target, Supplier<? extends KType> generator) {
    generate(KTypeSpans.of(target), generator);
  }

  /**
   * Puts {@code count} results of a generator. A count below 1 does nothing. If the generator
   * throws on the calling thread alone, its earlier results have been put.
   */
  public static <KType> OutputIterator<KType> generateN(
      ExecutionPolicy policy,
      OutputIterator<KType> out,
      int count,
      Supplier<? extends KType> generator) {
    KTypeWrites.generate(policy, out, count, generator);
    return out;
  }

  /** Puts {@code count} results of a generator, on the calling thread. */
  public static <KType> OutputIterator<KType> generateN(
      OutputIterator<KType> out, int count, Supplier<? extends KType> generator) {
    return generateN(SEQUENTIAL, out, count, generator);
  }

  /** Puts the elements of a span. */
  public static <KType> OutputIterator<KType> copy(
      ExecutionPolicy policy, Span<? extends KType> source, OutputIterator<KType> out) {
    KTypeWrites.copy(policy, KTypeWindow.of(source), out);
    return out;
  }

  /** Puts the elements of a span, on the calling thread. */
  public static <KType> OutputIterator<KType> copy(
      Span<? extends KType> source, OutputIterator<KType> out) {
    return copy(SEQUENTIAL, source, out);
  }

  /** Puts the elements of an array. */
  public static <KType> OutputIterator<KType> copy(
      ExecutionPolicy policy, KType[] source, OutputIterator<KType> out) {
    return copy(policy, KTypeSpans.of(source), out);
  }

  /** Puts the elements of an array, on the calling thread. */
  public static <KType> OutputIterator<KType> copy(KType[] source, OutputIterator<KType> out) {
    return copy(SEQUENTIAL, KTypeSpans.of(source), out);
  }

  /** Puts the elements of a collection, in the order of one traversal. */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> copy(
      Collection<? extends KType> source, OutputIterator<KType> out) {
    return copy(elements(source), out);
  }

  /** Puts the elements of a random container, in the order of one traversal. */
  @Only(PRIMITIVES)
  @PrimitiveName("copy")
  public static <KType> OutputIterator<KType> copyContainer(
      KTypeUnboxedCollection<KType> source, OutputIterator<KType> out) {
    return copy(containerElements(source), out);
  }

  /**
   * Puts the values of an iterator, up to its end. They pass one by one, so there may be more than
   * fit in memory. If the iterator throws, the values that it gave have been put.
   *
   * @throws IllegalArgumentException if an output that overwrites is full before the end. The
   *     iterator then still has the rest.
   */
  public static <KType> OutputIterator<KType> copy(
      Iterator<? extends KType> source, OutputIterator<KType> out) {
    KTypeIteratorCopy.all(source, out);
    return out;
  }

  /**
   * Puts the first {@code count} elements of a span. A count below 1 does nothing.
   *
   * @throws IndexOutOfBoundsException if the span has fewer
   */
  public static <KType> OutputIterator<KType> copyN(
      ExecutionPolicy policy, Span<? extends KType> source, int count, OutputIterator<KType> out) {
    return copy(policy, source.slice(0, Math.max(count, 0)), out);
  }

  /** Puts the first {@code count} elements of a span, on the calling thread. */
  public static <KType> OutputIterator<KType> copyN(
      Span<? extends KType> source, int count, OutputIterator<KType> out) {
    return copyN(SEQUENTIAL, source, count, out);
  }

  /** Puts the first {@code count} elements of an array. */
  public static <KType> OutputIterator<KType> copyN(
      ExecutionPolicy policy, KType[] source, int count, OutputIterator<KType> out) {
    return copyN(policy, KTypeSpans.of(source), count, out);
  }

  /** Puts the first {@code count} elements of an array, on the calling thread. */
  public static <KType> OutputIterator<KType> copyN(
      KType[] source, int count, OutputIterator<KType> out) {
    return copyN(SEQUENTIAL, KTypeSpans.of(source), count, out);
  }

  /**
   * Puts the first {@code count} elements of one traversal of a collection.
   *
   * @throws IndexOutOfBoundsException if it has fewer
   */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> copyN(
      Collection<? extends KType> source, int count, OutputIterator<KType> out) {
    return copy(KTypeIteratorCopy.start(source.iterator(), count), out);
  }

  /**
   * Puts the first {@code count} elements of one traversal of a random container.
   *
   * @throws IndexOutOfBoundsException if it has fewer
   */
  @Only(PRIMITIVES)
  @PrimitiveName("copyN")
  public static <KType> OutputIterator<KType> copyNOfContainer(
      KTypeUnboxedCollection<KType> source, int count, OutputIterator<KType> out) {
    return copy(KTypeIteratorCopy.start(source.iterator(), count), out);
  }

  /**
   * Puts the next {@code count} values of an iterator, and asks it for no more.
   *
   * @throws NoSuchElementException if it has fewer. Those that it had have then been put.
   */
  public static <KType> OutputIterator<KType> copyN(
      Iterator<? extends KType> source, int count, OutputIterator<KType> out) {
    KTypeIteratorCopy.first(source, count, out);
    return out;
  }

  /** Puts the elements of a span from last to first. */
  public static <KType> OutputIterator<KType> reverseCopy(
      ExecutionPolicy policy, Span<? extends KType> source, OutputIterator<KType> out) {
    return copy(policy, source.reversed(), out);
  }

  /** Puts the elements of a span from last to first, on the calling thread. */
  public static <KType> OutputIterator<KType> reverseCopy(
      Span<? extends KType> source, OutputIterator<KType> out) {
    return reverseCopy(SEQUENTIAL, source, out);
  }

  /** Puts the elements of an array from last to first. */
  public static <KType> OutputIterator<KType> reverseCopy(
      ExecutionPolicy policy, KType[] source, OutputIterator<KType> out) {
    return reverseCopy(policy, KTypeSpans.of(source), out);
  }

  /** Puts the elements of an array from last to first, on the calling thread. */
  public static <KType> OutputIterator<KType> reverseCopy(
      KType[] source, OutputIterator<KType> out) {
    return reverseCopy(SEQUENTIAL, KTypeSpans.of(source), out);
  }

  /** Puts the elements of a list from last to first. */
  @Only(OBJECT)
  public static <KType> OutputIterator<KType> reverseCopy(
      List<? extends KType> source, OutputIterator<KType> out) {
    return reverseCopy(elements(source), out);
  }

  /** Puts the result of a function for each element of a span. */
  @Only(OBJECT)
  public static <S, KType> OutputIterator<KType> transform(
      ExecutionPolicy policy,
      Span<? extends S> source,
      OutputIterator<KType> out,
      Function<? super S, ? extends KType> function) {
    KTypeWrites.transform(policy, KTypeWindow.of(source), out, function);
    return out;
  }

  /** Puts the result of a function for each element of a span, on the calling thread. */
  @Only(OBJECT)
  public static <S, KType> OutputIterator<KType> transform(
      Span<? extends S> source,
      OutputIterator<KType> out,
      Function<? super S, ? extends KType> function) {
    return transform(SEQUENTIAL, source, out, function);
  }

  /** Puts the result of a function for each element of an array. */
  @Only(OBJECT)
  public static <S, KType> OutputIterator<KType> transform(
      ExecutionPolicy policy,
      S[] source,
      OutputIterator<KType> out,
      Function<? super S, ? extends KType> function) {
    return transform(policy, KTypeSpans.of(source), out, function);
  }

  /** Puts the result of a function for each element of an array, on the calling thread. */
  @Only(OBJECT)
  public static <S, KType> OutputIterator<KType> transform(
      S[] source, OutputIterator<KType> out, Function<? super S, ? extends KType> function) {
    return transform(SEQUENTIAL, KTypeSpans.of(source), out, function);
  }

  /** Puts the result of a function for each element of a collection, in one traversal's order. */
  @Only(OBJECT)
  public static <S, KType> OutputIterator<KType> transform(
      Collection<? extends S> source,
      OutputIterator<KType> out,
      Function<? super S, ? extends KType> function) {
    return transform(elements(source), out, function);
  }

  /** Puts the result of a function for each element of a span. */
  @Only(PRIMITIVES)
  @PrimitiveName("transform")
  public static <KType> OutputIterator<KType> transformPrimitives(
      ExecutionPolicy policy,
      Span<? extends KType> source,
      OutputIterator<KType> out,
      UnaryOperator<KType> function) {
    KTypeWrites.transform(policy, KTypeWindow.of(source), out, function);
    return out;
  }

  /** Puts the result of a function for each element of a span, on the calling thread. */
  @Only(PRIMITIVES)
  @PrimitiveName("transform")
  public static <KType> OutputIterator<KType> transformPrimitives(
      Span<? extends KType> source, OutputIterator<KType> out, UnaryOperator<KType> function) {
    return transformPrimitives(SEQUENTIAL, source, out, function);
  }

  /** Puts the result of a function for each element of an array. */
  @Only(PRIMITIVES)
  @PrimitiveName("transform")
  public static <KType> OutputIterator<KType> transformPrimitives(
      ExecutionPolicy policy,
      KType[] source,
      OutputIterator<KType> out,
      UnaryOperator<KType> function) {
    return transformPrimitives(policy, KTypeSpans.of(source), out, function);
  }

  /** Puts the result of a function for each element of an array, on the calling thread. */
  @Only(PRIMITIVES)
  @PrimitiveName("transform")
  public static <KType> OutputIterator<KType> transformPrimitives(
      KType[] source, OutputIterator<KType> out, UnaryOperator<KType> function) {
    return transformPrimitives(SEQUENTIAL, KTypeSpans.of(source), out, function);
  }

  /** Puts the result of a function for each element of a container, in one traversal's order. */
  @Only(PRIMITIVES)
  @PrimitiveName("transform")
  public static <KType> OutputIterator<KType> transformPrimitives(
      KTypeUnboxedCollection<KType> source,
      OutputIterator<KType> out,
      UnaryOperator<KType> function) {
    return transformPrimitives(containerElements(source), out, function);
  }

  /** Reverses a span. */
  public static <KType> void reverse(ExecutionPolicy policy, Span<KType> target) {
    KTypeReorderings.reverse(policy, KTypeWindow.of(target));
  }

  /** Reverses a span, on the calling thread. */
  public static <KType> void reverse(Span<KType> target) {
    reverse(SEQUENTIAL, target);
  }

  /** Reverses an array. */
  public static <KType> void reverse(ExecutionPolicy policy, KType[] target) {
    reverse(policy, KTypeSpans.of(target));
  }

  /** Reverses an array, on the calling thread. */
  public static <KType> void reverse(KType[] target) {
    reverse(SEQUENTIAL, KTypeSpans.of(target));
  }

  /** Reverses a list. */
  @Only(OBJECT)
  public static <KType> void reverse(List<KType> target) {
    reverse(KTypeSpans.of(target));
  }

  /** Sets the elements of a span to {@code first}, and each further one to 1 more. */
  @Only(PRIMITIVES)
  public static <KType> void iota(Span<KType> target, KType first) {
    KTypeWrites.iota(KTypeWindow.of(target), first);
  }

  /**
   * Counts up through a span. Each value needs the last, so every policy uses the calling thread.
   */
  @Only(PRIMITIVES)
  public static <KType> void iota(ExecutionPolicy policy, Span<KType> target, KType first) {
    iota(target, first);
  }

  /** Counts up through an array. Every policy uses the calling thread. */
  @Only(PRIMITIVES)
  public static <KType> void iota(ExecutionPolicy policy, KType[] target, KType first) {
    iota(target, first);
  }

  /** Sets the elements of an array to {@code first}, and each further one to 1 more. */
  @Only(PRIMITIVES)
  public static <KType> void iota(KType[] target, KType first) {
    iota(KTypeSpans.of(target), first);
  }

  /**
   * Puts a span in random order. Given an ideal engine, all orders are exactly as likely. The
   * result is the same under every policy. Only a {@link SplitMix64} or a {@code SplitMixRandom}
   * lets it use several threads.
   */
  public static <KType> void shuffle(
      ExecutionPolicy policy, Span<KType> target, RandomGenerator engine) {
    KTypeReorderings.shuffle(policy, KTypeWindow.of(target), GeneratorSource.of(engine));
  }

  /** Puts a span in random order, on the calling thread. */
  public static <KType> void shuffle(Span<KType> target, RandomGenerator engine) {
    shuffle(SEQUENTIAL, target, engine);
  }

  /** Puts an array in random order. */
  public static <KType> void shuffle(
      ExecutionPolicy policy, KType[] target, RandomGenerator engine) {
    Objects.requireNonNull(policy, "policy");
    KTypeShuffle.shuffle(policy, target, 0, 0, target.length, GeneratorSource.of(engine));
  }

  /** Puts an array in random order, on the calling thread. */
  public static <KType> void shuffle(KType[] target, RandomGenerator engine) {
    shuffle(SEQUENTIAL, target, engine);
  }

  /** Puts an array in the order that one of ints would get, on the calling thread. */
  @Only(OBJECT)
  public static void shuffle(byte[] target, RandomGenerator engine) {
    ByteShuffle.shuffle(target, GeneratorSource.of(engine));
  }

  /** Puts an array in the order that one of ints would get, on the calling thread. */
  @Only(OBJECT)
  public static void shuffle(short[] target, RandomGenerator engine) {
    ShortShuffle.shuffle(target, GeneratorSource.of(engine));
  }

  /** Puts an array in the order that one of ints would get, on the calling thread. */
  @Only(OBJECT)
  public static void shuffle(char[] target, RandomGenerator engine) {
    CharShuffle.shuffle(target, GeneratorSource.of(engine));
  }

  /** Puts an array in the order that one of ints would get, on the calling thread. */
  @Only(OBJECT)
  public static void shuffle(float[] target, RandomGenerator engine) {
    FloatShuffle.shuffle(target, GeneratorSource.of(engine));
  }

  /** Puts an array in the order that one of ints would get, on the calling thread. */
  @Only(OBJECT)
  public static void shuffle(boolean[] target, RandomGenerator engine) {
    BooleanShuffle.shuffle(target, GeneratorSource.of(engine));
  }

  /**
   * Puts a list in the order that an array of its elements would get, on the calling thread.
   *
   * @throws UnsupportedOperationException if the list does not support {@code set}
   */
  @Only(OBJECT)
  public static <KType> void shuffle(List<KType> target, RandomGenerator engine) {
    ListShuffle.run(target, GeneratorSource.of(engine));
  }

  /**
   * Shuffles a span with a {@link Random}. Each such overload gives the order of the one for a
   * {@link RandomGenerator}, and also works on Android before API 35.
   */
  public static <KType> void shuffle(Span<KType> target, Random engine) {
    KTypeReorderings.shuffle(SEQUENTIAL, KTypeWindow.of(target), JdkSource.of(engine));
  }

  /** Shuffles an array with a {@link Random}. */
  public static <KType> void shuffle(KType[] target, Random engine) {
    KTypeShuffle.shuffle(target, JdkSource.of(engine));
  }

  /** Shuffles an array with a {@link Random}. */
  @Only(OBJECT)
  public static void shuffle(byte[] target, Random engine) {
    ByteShuffle.shuffle(target, JdkSource.of(engine));
  }

  /** Shuffles an array with a {@link Random}. */
  @Only(OBJECT)
  public static void shuffle(short[] target, Random engine) {
    ShortShuffle.shuffle(target, JdkSource.of(engine));
  }

  /** Shuffles an array with a {@link Random}. */
  @Only(OBJECT)
  public static void shuffle(char[] target, Random engine) {
    CharShuffle.shuffle(target, JdkSource.of(engine));
  }

  /** Shuffles an array with a {@link Random}. */
  @Only(OBJECT)
  public static void shuffle(float[] target, Random engine) {
    FloatShuffle.shuffle(target, JdkSource.of(engine));
  }

  /** Shuffles an array with a {@link Random}. */
  @Only(OBJECT)
  public static void shuffle(boolean[] target, Random engine) {
    BooleanShuffle.shuffle(target, JdkSource.of(engine));
  }

  /**
   * Shuffles a list with a {@link Random}.
   *
   * @throws UnsupportedOperationException if the list does not support {@code set}
   */
  @Only(OBJECT)
  public static <KType> void shuffle(List<KType> target, Random engine) {
    ListShuffle.run(target, JdkSource.of(engine));
  }

  /**
   * Puts an array in the order of repeated draws by weight, and then the values of weight 0 in a
   * uniform order. The weights stay as they are.
   *
   * @throws IllegalArgumentException if the lengths differ, or a weight is negative or not finite
   */
  public static <KType> void shuffleByWeight(
      KType[] values, double[] weights, RandomGenerator engine) {
    KTypeReorderings.shuffleByWeight(values, weights, engine);
  }

  /**
   * Puts a list in the order that an array with those weights would get. Each element is weighed
   * once.
   *
   * @throws IllegalArgumentException if a weight is negative or not finite
   * @throws UnsupportedOperationException if the list does not support {@code set}
   */
  @Only(OBJECT)
  public static <KType> void shuffleByWeight(
      List<KType> target, ToDoubleFunction<? super KType> weight, RandomGenerator engine) {
    ListShuffle.byWeight(target, weight, engine);
  }

  /**
   * Puts a span in the order that a dialect's {@code std::shuffle} gives, on the calling thread.
   */
  public static <KType> void shuffle(Span<KType> target, RandomGenerator engine, Dialect dialect) {
    KTypeReorderings.shuffle(KTypeWindow.of(target), engine, dialect);
  }

  /**
   * Shuffles a span as a dialect does. Its steps have one order, so every policy uses the calling
   * thread.
   */
  public static <KType> void shuffle(
      ExecutionPolicy policy, Span<KType> target, RandomGenerator engine, Dialect dialect) {
    shuffle(target, engine, dialect);
  }

  /** Shuffles an array as a dialect does. Every policy uses the calling thread. */
  public static <KType> void shuffle(
      ExecutionPolicy policy, KType[] target, RandomGenerator engine, Dialect dialect) {
    shuffle(target, engine, dialect);
  }

  /** Puts an array in the order that a dialect's {@code std::shuffle} gives. */
  public static <KType> void shuffle(KType[] target, RandomGenerator engine, Dialect dialect) {
    shuffle(KTypeSpans.of(target), engine, dialect);
  }

  /** Puts a list in the order that a dialect's {@code std::shuffle} gives. */
  @Only(OBJECT)
  public static <KType> void shuffle(List<KType> target, RandomGenerator engine, Dialect dialect) {
    shuffle(KTypeSpans.of(target), engine, dialect);
  }

  /**
   * Sets each element of a span to a value of a distribution. The result is the same under every
   * policy. With a dialect, it and the engine's state are those of single calls. Without one,
   * several values may share an output, and a {@link SplitMix64} lets it use several threads.
   */
  @Only(PRIMITIVES)
  public static <KType> void generateRandom(
      ExecutionPolicy policy,
      Span<KType> target,
      RandomGenerator engine,
      UniformKTypeDistribution<KType> distribution) {
    KTypeWrites.random(policy, KTypeWindow.of(target), engine, distribution);
  }

  /** Sets each element of a span to a value of a distribution, on the calling thread. */
  @Only(PRIMITIVES)
  public static <KType> void generateRandom(
      Span<KType> target, RandomGenerator engine, UniformKTypeDistribution<KType> distribution) {
    generateRandom(SEQUENTIAL, target, engine, distribution);
  }

  /** Sets each element of an array to a value of a distribution. */
  @Only(PRIMITIVES)
  public static <KType> void generateRandom(
      ExecutionPolicy policy,
      KType[] target,
      RandomGenerator engine,
      UniformKTypeDistribution<KType> distribution) {
    generateRandom(policy, KTypeSpans.of(target), engine, distribution);
  }

  /** Sets each element of an array to a value of a distribution, on the calling thread. */
  @Only(PRIMITIVES)
  public static <KType> void generateRandom(
      KType[] target, RandomGenerator engine, UniformKTypeDistribution<KType> distribution) {
    generateRandom(SEQUENTIAL, KTypeSpans.of(target), engine, distribution);
  }

  /** Sets each element of a span to the next value of any distribution. */
  @Only(PRIMITIVES)
  public static <KType> void generateRandom(
      Span<KType> target, RandomGenerator engine, KTypeDistribution<KType> distribution) {
    KTypeWrites.singly(KTypeWindow.of(target), engine, distribution);
  }

  /** Sets each element of an array to the next value of any distribution. */
  @Only(PRIMITIVES)
  public static <KType> void generateRandom(
      KType[] target, RandomGenerator engine, KTypeDistribution<KType> distribution) {
    generateRandom(KTypeSpans.of(target), engine, distribution);
  }

  /** Fills a span from any distribution. Every policy uses the calling thread. */
  @Only(PRIMITIVES)
  public static <KType> void generateRandom(
      ExecutionPolicy policy,
      Span<KType> target,
      RandomGenerator engine,
      KTypeDistribution<KType> distribution) {
    generateRandom(target, engine, distribution);
  }

  /** Fills an array from any distribution. Every policy uses the calling thread. */
  @Only(PRIMITIVES)
  public static <KType> void generateRandom(
      ExecutionPolicy policy,
      KType[] target,
      RandomGenerator engine,
      KTypeDistribution<KType> distribution) {
    generateRandom(target, engine, distribution);
  }

  /**
   * Puts {@code count} elements from distinct random positions of a span. As in C++, they keep
   * their order, and a count above the size takes all.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public static <KType> OutputIterator<KType> sample(
      Span<? extends KType> source, OutputIterator<KType> out, int count, RandomGenerator engine) {
    KTypeReorderings.sample(source, out, count, engine);
    return out;
  }

  /** Puts {@code count} elements from distinct random positions of an array. */
  public static <KType> OutputIterator<KType> sample(
      KType[] source, OutputIterator<KType> out, int count, RandomGenerator engine) {
    return sample(KTypeSpans.of(source), out, count, engine);
  }

  /** Samples a span. Every policy uses the calling thread. */
  public static <KType> OutputIterator<KType> sample(
      ExecutionPolicy policy,
      Span<? extends KType> source,
      OutputIterator<KType> out,
      int count,
      RandomGenerator engine) {
    return sample(source, out, count, engine);
  }

  /** Samples an array. Every policy uses the calling thread. */
  public static <KType> OutputIterator<KType> sample(
      ExecutionPolicy policy,
      KType[] source,
      OutputIterator<KType> out,
      int count,
      RandomGenerator engine) {
    return sample(source, out, count, engine);
  }

  /**
   * Puts the elements of a span that a dialect's {@code std::sample} chooses.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public static <KType> OutputIterator<KType> sample(
      Span<? extends KType> source,
      OutputIterator<KType> out,
      int count,
      RandomGenerator engine,
      Dialect dialect) {
    KTypeReorderings.sample(source, out, count, engine, dialect);
    return out;
  }

  /** Puts the elements of an array that a dialect's {@code std::sample} chooses. */
  public static <KType> OutputIterator<KType> sample(
      KType[] source,
      OutputIterator<KType> out,
      int count,
      RandomGenerator engine,
      Dialect dialect) {
    return sample(KTypeSpans.of(source), out, count, engine, dialect);
  }

  /**
   * Returns a random element of a collection, which may be null. A {@code RandomAccess} list takes
   * constant time and allocates nothing, and any other collection takes one pass. One of Riffle's
   * own picks as its {@code pick(engine)} does, so a weighted bag goes by its weights.
   *
   * <p>This and the other picks and samples change nothing in the collection. A seed replays them
   * only if the collection's order replays too, which that of {@code Set.of} or a {@code HashSet}
   * of enums does not.
   *
   * <pre>{@code
   * String foe = Algorithms.pick(List.of("rat", "bat"), new SplitMixRandom(42));
   * }</pre>
   *
   * @throws NoSuchElementException if the collection is empty
   */
  @Only(OBJECT)
  public static <T extends @Nullable Object> T pick(
      Collection<? extends T> source, RandomGenerator engine) {
    if (HeldElements.isIndexed(source)) {
      return ((List<? extends T>) source)
          .get(GeneratorSource.below(engine, HeldPicks.nonEmpty(source.size())));
    }
    return source instanceof RandomCollection<? extends T> own
        ? own.pick(engine)
        : HeldPicks.<T>pick(source, GeneratorSource.of(engine));
  }

  /** Picks from a collection with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> T pick(Collection<? extends T> source, Random engine) {
    if (HeldElements.isIndexed(source)) {
      return ((List<? extends T>) source)
          .get(JdkSource.below(engine, HeldPicks.nonEmpty(source.size())));
    }
    return source instanceof RandomCollection<? extends T> own
        ? own.pick(engine)
        : HeldPicks.<T>pick(source, JdkSource.of(engine));
  }

  /**
   * Returns a random element of an array, and allocates nothing.
   *
   * @throws NoSuchElementException if the array is empty
   */
  @Only(OBJECT)
  public static <T extends @Nullable Object> T pick(T[] source, RandomGenerator engine) {
    return source[GeneratorSource.below(engine, HeldPicks.nonEmpty(source.length))];
  }

  /** Picks from an array with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> T pick(T[] source, Random engine) {
    return source[JdkSource.below(engine, HeldPicks.nonEmpty(source.length))];
  }

  /**
   * Returns a random element of an array, and allocates nothing.
   *
   * @throws NoSuchElementException if the array is empty
   */
  @Only(PRIMITIVES)
  @PrimitiveName("pick")
  public static <KType> KType pickPrimitive(KType[] source, RandomGenerator engine) {
    return source[GeneratorSource.below(engine, HeldPicks.nonEmpty(source.length))];
  }

  /** Picks from an array with a {@link Random}. */
  @Only(PRIMITIVES)
  @PrimitiveName("pick")
  public static <KType> KType pickPrimitive(KType[] source, Random engine) {
    return source[JdkSource.below(engine, HeldPicks.nonEmpty(source.length))];
  }

  /**
   * Picks among the elements that pass a test, or returns nothing if none does. No element is
   * tested twice. A weighted bag goes by its weights.
   *
   * @throws NullPointerException if the chosen element is null
   */
  @Only(OBJECT)
  public static <T extends @Nullable Object> Optional<@NonNull T> pickWhere(
      Collection<? extends T> source, Predicate<? super T> test, RandomGenerator engine) {
    return HeldPicks.<T>pickWhere(source, test, GeneratorSource.of(engine));
  }

  /** Picks among the elements of a collection that pass a test with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> Optional<@NonNull T> pickWhere(
      Collection<? extends T> source, Predicate<? super T> test, Random engine) {
    return HeldPicks.<T>pickWhere(source, test, JdkSource.of(engine));
  }

  /** Picks among the elements of an array that pass a test, as from a list. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> Optional<@NonNull T> pickWhere(
      T[] source, Predicate<? super T> test, RandomGenerator engine) {
    return pickWhere(Arrays.asList(source), test, engine);
  }

  /** Picks among the elements of an array that pass a test with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> Optional<@NonNull T> pickWhere(
      T[] source, Predicate<? super T> test, Random engine) {
    return pickWhere(Arrays.asList(source), test, engine);
  }

  /**
   * Returns a new list of the elements at {@code count} distinct positions, in random order. On a
   * {@code RandomAccess} list the cost depends only on the count. A weighted bag goes by its
   * weights.
   *
   * @throws IllegalArgumentException if the count is negative, or more than can come out
   */
  @Only(OBJECT)
  public static <T extends @Nullable Object> List<T> sample(
      Collection<? extends T> source, int count, RandomGenerator engine) {
    return HeldPicks.<T>sample(source, count, GeneratorSource.of(engine));
  }

  /** Samples a collection with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> List<T> sample(
      Collection<? extends T> source, int count, Random engine) {
    return HeldPicks.<T>sample(source, count, JdkSource.of(engine));
  }

  /** Samples an array, as from a list. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> List<T> sample(
      T[] source, int count, RandomGenerator engine) {
    return sample(Arrays.asList(source), count, engine);
  }

  /** Samples an array with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> List<T> sample(T[] source, int count, Random engine) {
    return sample(Arrays.asList(source), count, engine);
  }

  /**
   * Picks an element in proportion to its weight, in one pass that weighs each element once. An
   * element of weight 0 never comes out.
   *
   * @throws IllegalArgumentException if a weight is negative, or it or the total is not finite
   * @throws NoSuchElementException if no element has a weight above 0
   */
  @Only(OBJECT)
  public static <T extends @Nullable Object> T pickByWeight(
      Collection<? extends T> source, ToDoubleFunction<? super T> weight, RandomGenerator engine) {
    return HeldPicks.<T>pickByWeight(source, weight, GeneratorSource.of(engine), false);
  }

  /** Picks by weight from a collection with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> T pickByWeight(
      Collection<? extends T> source, ToDoubleFunction<? super T> weight, Random engine) {
    return HeldPicks.<T>pickByWeight(source, weight, JdkSource.of(engine), false);
  }

  /** Picks by weight from an array, as from a list. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> T pickByWeight(
      T[] source, ToDoubleFunction<? super T> weight, RandomGenerator engine) {
    return pickByWeight(Arrays.asList(source), weight, engine);
  }

  /** Picks by weight from an array with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> T pickByWeight(
      T[] source, ToDoubleFunction<? super T> weight, Random engine) {
    return pickByWeight(Arrays.asList(source), weight, engine);
  }

  /**
   * Returns a new list of the elements that {@code count} draws by weight would give, in their
   * order. Each element is weighed once.
   *
   * @throws IllegalArgumentException if a weight is negative, or it or the total is not finite, or
   *     the count is negative or more than the elements with a weight above 0
   */
  @Only(OBJECT)
  public static <T extends @Nullable Object> List<T> sampleByWeight(
      Collection<? extends T> source,
      ToDoubleFunction<? super T> weight,
      int count,
      RandomGenerator engine) {
    return HeldPicks.<T>sampleByWeight(source, weight, count, GeneratorSource.of(engine));
  }

  /** Samples by weight from a collection with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> List<T> sampleByWeight(
      Collection<? extends T> source,
      ToDoubleFunction<? super T> weight,
      int count,
      Random engine) {
    return HeldPicks.<T>sampleByWeight(source, weight, count, JdkSource.of(engine));
  }

  /** Samples by weight from an array, as from a list. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> List<T> sampleByWeight(
      T[] source, ToDoubleFunction<? super T> weight, int count, RandomGenerator engine) {
    return sampleByWeight(Arrays.asList(source), weight, count, engine);
  }

  /** Samples by weight from an array with a {@link Random}. */
  @Only(OBJECT)
  public static <T extends @Nullable Object> List<T> sampleByWeight(
      T[] source, ToDoubleFunction<? super T> weight, int count, Random engine) {
    return sampleByWeight(Arrays.asList(source), weight, count, engine);
  }

  /**
   * Picks an index in proportion to the weight there.
   *
   * @throws IllegalArgumentException if a weight is negative, or it or the total is not finite
   * @throws NoSuchElementException if no weight is above 0
   */
  @Only(OBJECT)
  public static int pickIndex(double[] weights, RandomGenerator engine) {
    return HeldPicks.pickIndex(weights.length, index -> weights[index], GeneratorSource.of(engine));
  }

  /** Picks an index by weight with a {@link Random}. */
  @Only(OBJECT)
  public static int pickIndex(double[] weights, Random engine) {
    return HeldPicks.pickIndex(weights.length, index -> weights[index], JdkSource.of(engine));
  }

  /** Picks an index by weights that are floats. */
  @Only(OBJECT)
  public static int pickIndex(float[] weights, RandomGenerator engine) {
    return HeldPicks.pickIndex(weights.length, index -> weights[index], GeneratorSource.of(engine));
  }

  /** Picks an index by weight with a {@link Random}. */
  @Only(OBJECT)
  public static int pickIndex(float[] weights, Random engine) {
    return HeldPicks.pickIndex(weights.length, index -> weights[index], JdkSource.of(engine));
  }

  /** Picks an index by weights that are ints. */
  @Only(OBJECT)
  public static int pickIndex(int[] weights, RandomGenerator engine) {
    return HeldPicks.pickIndex(weights.length, index -> weights[index], GeneratorSource.of(engine));
  }

  /** Picks an index by weight with a {@link Random}. */
  @Only(OBJECT)
  public static int pickIndex(int[] weights, Random engine) {
    return HeldPicks.pickIndex(weights.length, index -> weights[index], JdkSource.of(engine));
  }

  @Only(OBJECT)
  private static <KType> Span<KType> elements(Collection<? extends KType> source) {
    KType[] values = KTypeArrayFactory.of(source);
    return KTypeWindow.ofCopy(values, values.length);
  }

  @Only(PRIMITIVES)
  private static <KType> Span<KType> containerElements(KTypeUnboxedCollection<KType> source) {
    KType[] values = source.toArray();
    return KTypeWindow.ofCopy(values, values.length);
  }
}
