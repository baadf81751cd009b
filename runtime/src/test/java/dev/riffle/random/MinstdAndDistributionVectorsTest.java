package dev.riffle.random;

import static dev.riffle.random.ReferenceVectorsTest.assertRun;
import static dev.riffle.random.ReferenceVectorsTest.bits;
import static dev.riffle.random.ReferenceVectorsTest.each;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.algorithm.LongAlgorithms;
import dev.riffle.random.internal.Bounded;
import dev.riffle.random.internal.MinstdMethods;
import dev.riffle.random.internal.Reals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every row for the minstd engines, the further distributions and sample, in each of its dialects.
 */
class MinstdAndDistributionVectorsTest {
  private interface Values {
    long next(RandomGenerator engine);
  }

  private static Values reals(DoubleDistribution distribution) {
    return engine -> Double.doubleToLongBits(distribution.next(engine));
  }

  private static double[] doubles(List<String> texts) {
    return texts.stream().mapToDouble(Double::parseDouble).toArray();
  }

  /** Returns a distribution's values as a checksum takes them. */
  private static Values values(String kind, List<String> parameters, Dialect dialect) {
    double[] p = doubles(parameters);
    long[] n =
        kind.contains("int")
            ? parameters.stream().mapToLong(text -> bits(kind, text)).toArray()
            : null;
    return switch (kind) {
      case "int32" -> new UniformIntDistribution((int) n[0], (int) n[1], dialect)::next;
      case "int64" -> new UniformLongDistribution(n[0], n[1], dialect)::next;
      case "uint32" ->
          engine ->
              Integer.toUnsignedLong(
                  UniformIntDistribution.unsigned((int) n[0], (int) n[1], dialect).next(engine));
      case "uint64" -> UniformLongDistribution.unsigned(n[0], n[1], dialect)::next;
      case "float" ->
          engine ->
              Float.floatToIntBits(
                      new UniformFloatDistribution((float) p[0], (float) p[1], dialect)
                          .next(engine))
                  & Bounded.LOW;
      case "bernoulli" -> engine -> new BernoulliDistribution(p[0], dialect).next(engine) ? 1 : 0;
      case "discrete" -> new DiscreteDistribution(p, dialect)::next;
      case "exponential" -> reals(new ExponentialDistribution(p[0], dialect));
      case "normal" -> reals(new NormalDistribution(p[0], p[1], dialect));
      default -> reals(new UniformRealDistribution(p[0], p[1], dialect));
    };
  }

  private static long expected(String kind, String text) {
    return kind.equals("float")
        ? Float.floatToIntBits(Float.parseFloat(text)) & Bounded.LOW
        : bits(kind.matches("normal|exponential") ? "double" : kind, text);
  }

  @ParameterizedTest
  @CsvSource({
    "uniform-unsigned, , a b",
    "minstd-int, , a b",
    "minstd-real, double, a b",
    "uniform-float, float, a b",
    "bernoulli, bernoulli, p",
    "discrete, discrete, weights"
  })
  void exactDistributions(String file, String fixedKind, String columns) throws IOException {
    each(
        file,
        v -> {
          String kind = fixedKind != null ? fixedKind : v.text("type");
          List<String> parameters =
              Stream.of(columns.split(" ", -1)).flatMap(column -> v.list(column).stream()).toList();
          Values values = values(kind, parameters, v.dialect());
          RandomGenerator engine = v.anyEngine();
          long[] run =
              LongStream.range(0, v.number("count")).map(i -> values.next(engine)).toArray();
          assertThat(run)
              .startsWith(
                  v.list("first").stream().mapToLong(text -> expected(kind, text)).toArray());
          assertEquals(
              v.number("checksum"), Arrays.stream(run).reduce(0, (h, value) -> h * 31 + value));
          assertEquals(v.number("next"), VectorRow.raw(engine));
        });
  }

  private static void assertClose(String expected, double actual, double mean) {
    double value = Double.parseDouble(expected);
    assertThat(
            actual == value
                || Math.abs(actual - value) <= 0x1p-50 * (Math.abs(value) + Math.abs(mean)))
        .as("%s for %s", Double.toHexString(actual), expected)
        .isTrue();
  }

  /** A checksum holds only if every logarithm of its row is glibc's, as most are. */
  @ParameterizedTest
  @ValueSource(strings = {"normal", "exponential"})
  void distributionsWithALogarithm(String file) throws IOException {
    List<Boolean> identical = new ArrayList<>();
    each(
        file,
        v -> {
          boolean isNormal = file.equals("normal");
          Distribution distribution =
              isNormal
                  ? new NormalDistribution(v.real("mean"), v.real("stddev"), v.dialect())
                  : new ExponentialDistribution(v.real("lambda"), v.dialect());
          RandomGenerator engine = v.anyEngine();
          long checksum = 0;
          for (int i = 0; i < v.number("count"); i++) {
            double value = ((DoubleDistribution) distribution).next(engine);
            checksum = checksum * 31 + Double.doubleToLongBits(value);
            if (i < v.list("first").size()) {
              assertClose(v.list("first").get(i), value, isNormal ? v.real("mean") : 0);
            }
            if (isNormal && v.number("reset") > 0 && (i + 1) % v.number("reset") == 0) {
              distribution.reset();
            }
          }
          assertEquals(v.number("next"), VectorRow.raw(engine));
          identical.add(checksum == v.number("checksum"));
        });
    assertThat(Collections.frequency(identical, true)).isGreaterThan(identical.size() * 2 / 3);
  }

  @Test
  void engines() throws IOException {
    each(
        "minstd-engines",
        v -> {
          RandomGenerator engine = v.anyEngine();
          if (engine instanceof Minstd minstd) {
            minstd.discard(v.number("discard"));
            assertEquals(v.text("state"), minstd.toText(v.dialect()));
          } else {
            ((Mt19937) engine).discard(v.number("discard"));
          }
          assertRun(
              v,
              "raw",
              LongStream.range(0, v.number("count")).map(i -> VectorRow.raw(engine)).toArray(),
              engine);
        });
  }

  @Test
  void shuffle() throws IOException {
    each(
        "minstd-shuffle",
        v -> {
          long[] values = LongStream.range(0, v.number("n")).toArray();
          RandomGenerator engine = v.anyEngine();
          LongAlgorithms.shuffle(values, engine, v.dialect());
          assertRun(v, "int64", values, engine);
        });
  }

  @Test
  void sample() throws IOException {
    each(
        "sample",
        v -> {
          var out = IntStream.builder();
          RandomGenerator engine = v.anyEngine();
          IntAlgorithms.sample(
              IntStream.range(0, (int) v.number("n")).toArray(),
              out::add,
              (int) v.number("k"),
              engine,
              v.dialect());
          assertRun(v, "int32", out.build().asLongStream().toArray(), engine);
        });
  }

  @Test
  void edges() throws IOException {
    each(
        "more-edges",
        v -> {
          String kind = v.text("distribution");
          if (v.text("engine").startsWith("minstd")) {
            checkScriptedMinstd(v, kind);
            return;
          }
          MersenneTwister engine = ReferenceVectorsTest.scripted(v);
          long value = values(kind, v.list("parameters"), v.dialect()).next(engine);
          if (kind.equals("normal")) {
            assertClose(v.text("value"), Double.longBitsToDouble(value), 0);
          } else {
            assertEquals(expected(kind, v.text("value")), value);
          }
          assertThat(engine.toText(Dialect.LIBSTDCXX)).endsWith(" " + (1 + v.number("calls")));
        });
  }

  /**
   * No state of a minstd engine plays a script, so these rows call the methods behind it. All start
   * at 0.
   */
  private static void checkScriptedMinstd(VectorRow v, String kind) {
    var calls = new AtomicInteger();
    List<String> script = v.list("raw");
    LongSupplier engine =
        () ->
            calls.getAndIncrement() < script.size()
                ? Long.parseLong(script.get(calls.get() - 1), 16)
                : 1;
    long value =
        switch (kind) {
          case "double" ->
              Double.doubleToLongBits(
                  Reals.clamped(MinstdMethods.unit(engine, v.dialect()), v.dialect()));
          case "float" ->
              Float.floatToIntBits(
                  Reals.clamped(MinstdMethods.unitFloat(engine, v.dialect()), v.dialect()));
          default ->
              MinstdMethods.below(
                  engine, Long.parseLong(v.list("parameters").get(1)) + 1, 32, v.dialect());
        };
    assertEquals(expected(kind, v.text("value")), value);
    assertEquals(v.number("calls"), calls.get());
  }
}
