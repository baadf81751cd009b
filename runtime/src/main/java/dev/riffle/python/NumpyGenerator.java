package dev.riffle.python;

import static dev.riffle.random.internal.Bounded.LOW;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.random.internal.IndexArray;
import dev.riffle.random.internal.Integers;
import dev.riffle.random.internal.Reals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * The {@code Generator} of NumPy 2.5, as {@code np.random.default_rng} makes it. What NumPy refuses
 * gets an {@link IllegalArgumentException}, and draws nothing.
 *
 * <pre>{@code
 * var rng = NumpyGenerator.defaultRng(42);
 * long[] digits = rng.integers(0, 10, 3); // 0, 7, 6, as in NumPy
 * }</pre>
 */
public final class NumpyGenerator extends NumpyMethods {
  private static final long serialVersionUID = 1;

  private final Pcg64 engine;

  /** Serializers that set the fields call this constructor. */
  private NumpyGenerator() {
    this(new Pcg64(0));
  }

  private NumpyGenerator(Pcg64 engine) {
    this.engine = Objects.requireNonNull(engine, "engine");
  }

  /** Returns {@code default_rng(seed)}, of a seed that is not negative. */
  public static NumpyGenerator defaultRng(long seed) {
    return defaultRng(new Pcg64(seed));
  }

  /** Returns {@code default_rng([a, b, ...])}, of numbers that are not negative. */
  public static NumpyGenerator defaultRng(long[] seed) {
    return defaultRng(new NumpySeedSequence(seed));
  }

  /** Returns a generator that shares its count of children with a seed sequence. */
  public static NumpyGenerator defaultRng(NumpySeedSequence seeds) {
    return defaultRng(new Pcg64(seeds));
  }

  /** Returns a generator that draws from an engine itself, and not from a copy. */
  public static NumpyGenerator defaultRng(Pcg64 engine) {
    return new NumpyGenerator(engine);
  }

  /** Returns a number from {@code low} up to but not including {@code high}. */
  public long integers(long low, long high) {
    return between(low, high);
  }

  /** Returns {@code size} numbers from {@code low} up to but not including {@code high}. */
  public long[] integers(long low, long high, int size) {
    return between(low, high, size);
  }

  @Override
  public double random() {
    return Reals.unit(engine.nextLong());
  }

  /** Returns doubles from {@code low} to {@code high}, which may not be the lower. */
  @Override
  public double[] uniform(double low, double high, int size) {
    checkSign("high - low", high - low);
    return super.uniform(low, high, size);
  }

  /** Returns {@code n} independent generators. They do not depend on what has been drawn. */
  public List<NumpyGenerator> spawn(int n) {
    List<NumpyGenerator> children = new ArrayList<>();
    engine.sharedState().spawn(n).forEach(seeds -> children.add(defaultRng(seeds)));
    return children;
  }

  /** Returns an independent generator that will give the same values as this one. */
  @Override
  public NumpyGenerator copy() {
    return defaultRng(engine.copy());
  }

  private record Halves(Pcg64 engine) implements RandomGenerator {
    @Override
    public int nextInt() {
      return engine.nextHalf();
    }

    @Override
    public long nextLong() {
      return engine.nextLong();
    }
  }

  @Override
  RandomGenerator draws() {
    return new Halves(engine);
  }

  @Override
  long belowSeveral(long size) {
    return Integers.fits32(size)
        ? Integers.multiply32(draws(), size)
        : Integers.multiply64(engine, size);
  }

  /** Takes both halves of a word at once, where single draws would keep one for later. */
  @Override
  void fill(long[] values, long low, long width) {
    int done = 0;
    if (width > 1 && Integers.fits32(width)) {
      while (done < values.length && engine.hasHalf()) {
        values[done++] = low + below(width);
      }
      long lowest = (1L << 32) % width;
      while (done < values.length - 1) {
        long word = engine.nextLong();
        done = keep(values, done, low, (word & LOW) * width, lowest);
        done = keep(values, done, low, (word >>> 32) * width, lowest);
      }
    }
    for (; done < values.length; done++) {
      values[done] = low + below(width);
    }
  }

  private static int keep(long[] values, int at, long low, long product, long lowest) {
    values[at] = low + (product >>> 32);
    return (product & LOW) < lowest ? at : at + 1;
  }

  @Override
  double nextNormal() {
    return engine.nextGaussian();
  }

  @Override
  double nextExponential() {
    return engine.nextExponential();
  }

  /**
   * Returns distinct numbers. As NumPy does, it shuffles the tail of all n numbers if over a
   * fiftieth are wanted, and otherwise uses Floyd's method.
   */
  @Override
  int[] distinct(int n, int size) {
    if (n > 10_000 && size > n / 50) {
      int[] all = IndexArray.identity(n);
      SequenceOperations.shuffleDownTo(Math.max(n - size, 1), all, bound -> (int) below(bound));
      return Arrays.copyOfRange(all, n - size, n);
    }
    int[] chosen = new int[size];
    var taken = new IndexArray(n);
    for (int i = 0; i < size; i++) {
      int last = n - size + i;
      int value = (int) below(last + 1L);
      chosen[i] = taken.get(value) < 0 ? last : value;
      taken.set(chosen[i], -1);
    }
    SequenceOperations.shuffleDownTo(1, chosen, bound -> (int) below(bound));
    return chosen;
  }

  @Override
  String kind() {
    return "NumpyGenerator";
  }

  @Override
  String ownText() {
    return "PCG64";
  }

  @Override
  Pcg64 sharedState() {
    return engine;
  }

  @JsonCreator
  static NumpyGenerator fromJson(String text) {
    String[] pieces = cut(text, ";", 2);
    if (!pieces[0].equals("PCG64")) {
      throw new IllegalArgumentException(String.format("unknown engine: %.40s", pieces[0]));
    }
    return defaultRng(Pcg64.fromJson(pieces[1]));
  }
}
