package dev.riffle.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One row of a file of reference vectors, for one of the dialects that it lists. */
record VectorRow(String place, Dialect dialect, Map<String, String> cells) {
  static Stream<VectorRow> in(String file) throws IOException {
    List<String> lines;
    try (InputStream in = VectorRow.class.getResourceAsStream("/cpp-random/" + file + ".tsv")) {
      lines = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    String[] names = lines.get(0).split("\t", -1);
    List<VectorRow> vectors = new ArrayList<>();
    for (int line = 1; line < lines.size(); line++) {
      String[] values = lines.get(line).split("\t", -1);
      Map<String, String> cells = new HashMap<>();
      IntStream.range(0, names.length).forEach(i -> cells.put(names[i], values[i]));
      for (String name : values[0].split(",", -1)) {
        String constant = name.replace('+', 'x').replaceAll("[-.]", "_").toUpperCase(Locale.ROOT);
        vectors.add(new VectorRow(file + ":" + (line + 1), Dialect.valueOf(constant), cells));
      }
    }
    return vectors.stream();
  }

  String text(String column) {
    return cells.get(column);
  }

  long number(String column) {
    return new BigInteger(text(column)).longValue();
  }

  List<String> list(String column) {
    return text(column).equals("-") ? List.of() : List.of(text(column).split(" ", -1));
  }

  boolean isNarrow() {
    return text("engine").equals("mt19937");
  }

  /** Returns an engine of any kind. */
  RandomGenerator anyEngine() {
    String seed = text("seed");
    boolean plain = seed.equals("default");
    boolean sequence = seed.startsWith("seq:");
    return switch (text("engine")) {
      case "minstd_rand0" ->
          plain
              ? new MinstdRand0()
              : sequence ? new MinstdRand0(seeds()) : new MinstdRand0(number("seed"), dialect);
      case "minstd_rand" ->
          plain
              ? new MinstdRand()
              : sequence ? new MinstdRand(seeds()) : new MinstdRand(number("seed"), dialect);
      case "default_random_engine" ->
          plain
              ? dialect.defaultEngine()
              : sequence ? dialect.defaultEngine(seeds()) : dialect.defaultEngine(number("seed"));
      default -> engine();
    };
  }

  double real(String column) {
    return Double.parseDouble(text(column));
  }

  MersenneTwister engine() {
    String seed = text("seed");
    if (seed.equals("default")) {
      return isNarrow() ? new Mt19937() : new Mt19937_64();
    }
    if (!seed.startsWith("seq:")) {
      return isNarrow() ? new Mt19937(number("seed")) : new Mt19937_64(number("seed"));
    }
    return isNarrow() ? new Mt19937(seeds()) : new Mt19937_64(seeds());
  }

  private SeedSequence seeds() {
    String seed = text("seed");
    long[] inputs =
        Pattern.compile("-?\\d+")
            .matcher(seed)
            .results()
            .mapToLong(m -> Long.parseLong(m.group()))
            .toArray();
    return SeedSequence.of(
        seed.contains("..") ? LongStream.rangeClosed(inputs[0], inputs[1]).toArray() : inputs);
  }

  MersenneTwister read(String text, Dialect form) {
    return isNarrow() ? Mt19937.fromText(text, form) : Mt19937_64.fromText(text, form);
  }

  static long raw(RandomGenerator engine) {
    if (engine instanceof Minstd minstd) {
      return minstd.nextUnsigned();
    }
    return engine instanceof Mt19937 narrow ? narrow.nextUnsigned() : engine.nextLong();
  }

  @Override
  public String toString() {
    return place + " " + dialect;
  }
}
