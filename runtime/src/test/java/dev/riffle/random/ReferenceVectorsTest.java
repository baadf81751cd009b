package dev.riffle.random;

import static dev.riffle.api.ExecutionPolicy.PARALLEL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.algorithm.Algorithms;
import dev.riffle.algorithm.DoubleAlgorithms;
import dev.riffle.algorithm.IntAlgorithms;
import dev.riffle.algorithm.LongAlgorithms;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every row that the C++ libraries produced, for every dialect that it lists. */
class ReferenceVectorsTest {
  static void each(String file, Consumer<VectorRow> check) throws IOException {
    List<VectorRow> vectors = VectorRow.in(file).toList();
    assertThat(vectors.stream().map(VectorRow::dialect).distinct()).hasSize(6);
    org.junit.jupiter.api.Assertions.assertAll(
        vectors.stream()
            .map(
                v ->
                    () ->
                        org.junit.jupiter.api.Assertions.assertDoesNotThrow(
                            () -> check.accept(v), v::toString)));
  }

  static long bits(String type, String text) {
    return type.equals("double")
        ? Double.doubleToRawLongBits(Double.parseDouble(text))
        : new BigInteger(text).longValue();
  }

  static void assertRun(VectorRow v, String type, long[] values, RandomGenerator engine) {
    long[] first = v.list("first").stream().mapToLong(text -> bits(type, text)).toArray();
    assertThat(Arrays.copyOf(values, first.length)).isEqualTo(first);
    assertEnd(v, Arrays.stream(values), engine);
  }

  private static void assertEnd(VectorRow v, LongStream values, RandomGenerator engine) {
    assertThat(values.reduce(0, (h, value) -> h * 31 + value)).isEqualTo(v.number("checksum"));
    assertThat(VectorRow.raw(engine)).isEqualTo(v.number("next"));
  }

  /** Returns values of the row's distribution, made singly or in bulk. */
  private static long[] draw(
      VectorRow v, String type, int count, MersenneTwister engine, boolean bulk) {
    if (type.equals("int32")) {
      var distribution =
          new UniformIntDistribution((int) v.number("a"), (int) v.number("b"), v.dialect());
      int[] values = new int[count];
      if (bulk) {
        IntAlgorithms.generateRandom(PARALLEL, values, engine, distribution);
      }
      return Arrays.stream(values).mapToLong(x -> bulk ? x : distribution.next(engine)).toArray();
    }
    if (type.equals("int64")) {
      var distribution = new UniformLongDistribution(v.number("a"), v.number("b"), v.dialect());
      long[] values = new long[count];
      if (bulk) {
        LongAlgorithms.generateRandom(values, engine, distribution);
      }
      return Arrays.stream(values).map(x -> bulk ? x : distribution.next(engine)).toArray();
    }
    var distribution =
        new UniformRealDistribution(
            Double.parseDouble(v.text("a")), Double.parseDouble(v.text("b")), v.dialect());
    double[] values = new double[count];
    if (bulk) {
      DoubleAlgorithms.generateRandom(values, engine, distribution);
    }
    return Arrays.stream(values)
        .map(x -> bulk ? x : distribution.next(engine))
        .mapToLong(Double::doubleToRawLongBits)
        .toArray();
  }

  @Test
  void engines() throws IOException {
    each(
        "engines",
        v -> {
          MersenneTwister engine = v.engine();
          engine.discard(v.number("discard"));
          assertRun(
              v,
              "raw",
              LongStream.range(0, v.number("count")).map(i -> VectorRow.raw(engine)).toArray(),
              engine);
        });
  }

  @Test
  void stateText() throws IOException {
    each(
        "state-text",
        v -> {
          MersenneTwister engine = v.engine();
          engine.discard(v.number("discard"));
          String text = engine.toText(v.dialect());
          assertThat(text)
              .hasSize((int) v.number("length"))
              .startsWith(v.text("head") + " ")
              .endsWith(" " + v.text("tail"));
          assertThat(text.split(" ", -1)).hasSize((int) v.number("tokens"));
          assertThat(v.text("text")).isIn("-", text);
          MersenneTwister restored = v.read(text, v.dialect());
          assertThat(restored).isEqualTo(engine).hasSameHashCodeAs(engine);
          assertEnd(v, restored.toText(v.dialect()).chars().asLongStream(), restored);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "uniform-int, false",
    "uniform-int, true",
    "uniform-real, false",
    "uniform-real, true"
  })
  void distributions(String file, boolean bulk) throws IOException {
    each(
        file,
        v -> {
          MersenneTwister engine = v.engine();
          String type = v.cells().getOrDefault("type", "double");
          assertRun(v, type, draw(v, type, (int) v.number("count"), engine, bulk), engine);
        });
  }

  @Test
  void shuffleOfEveryElementType() throws IOException {
    each(
        "shuffle",
        v -> {
          long[] longs = LongStream.range(0, v.number("n")).toArray();
          int[] ints = Arrays.stream(longs).mapToInt(x -> (int) x).toArray();
          double[] doubles = Arrays.stream(longs).asDoubleStream().toArray();
          Long[] objects = Arrays.stream(longs).boxed().toArray(Long[]::new);
          MersenneTwister engine = v.engine();
          LongAlgorithms.shuffle(longs, engine, v.dialect());
          assertRun(v, "int64", longs, engine);
          IntAlgorithms.shuffle(PARALLEL, ints, v.engine(), v.dialect());
          DoubleAlgorithms.shuffle(doubles, v.engine(), v.dialect());
          Algorithms.shuffle(objects, v.engine(), v.dialect());
          assertThat(
                  IntStream.range(0, ints.length)
                      .allMatch(
                          i ->
                              ints[i] == longs[i]
                                  && (long) doubles[i] == longs[i]
                                  && objects[i] == longs[i]))
              .isTrue();
        });
  }

  /** The script is played by a real engine, whose state is the script with tempering undone. */
  @Test
  void edges() throws IOException {
    each(
        "edges",
        v -> {
          MersenneTwister engine = scripted(v);
          assertThat(draw(v, v.text("type"), 1, engine, false))
              .containsExactly(bits(v.text("type"), v.text("value")));
          assertThat(engine.toText(Dialect.LIBSTDCXX)).endsWith(" " + (1 + v.number("calls")));
        });
  }

  static MersenneTwister scripted(VectorRow v) {
    List<String> script = v.list("raw");
    String state =
        IntStream.range(-1, v.isNarrow() ? 623 : 311)
            .mapToLong(
                i -> i >= 0 && i < script.size() ? Long.parseUnsignedLong(script.get(i), 16) : 1)
            .mapToObj(output -> Long.toUnsignedString(untemper(output, v.isNarrow())))
            .collect(Collectors.joining(" ", "", " 1"));
    return v.read(state, Dialect.LIBSTDCXX);
  }

  private static long untemper(long output, boolean narrow) {
    List<LongUnaryOperator> steps =
        narrow
            ? List.of(
                z -> z >>> 18,
                z -> (z << 15) & 0xefc60000L,
                z -> (z << 7) & 0x9d2c5680L,
                z -> z >>> 11)
            : List.of(
                z -> z >>> 43,
                z -> (z << 37) & 0xfff7eee000000000L,
                z -> (z << 17) & 0x71d67fffeda60000L,
                z -> (z >>> 29) & 0x5555555555555555L);
    long word = output;
    for (LongUnaryOperator step : steps) {
      long after = word;
      for (int round = 0; round < 8; round++) {
        word = after ^ step.applyAsLong(word);
      }
    }
    return word;
  }
}
