package dev.riffle.python;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Replays what CPython 3.14, NumPy 2.5 and scikit-learn 1.9 gave. */
class PythonVectorsTest {
  private static final Pattern CALL = Pattern.compile("(\\w+)\\((.*)\\)(?:\\*(\\d+))?");

  @TestFactory
  List<DynamicTest> everyRow() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String file :
        List.of("python", "seed-sequence", "pcg64", "random-state", "generator", "split")) {
      try (InputStream in = getClass().getResourceAsStream("/python-random/" + file + ".tsv")) {
        List<String> lines = new String(in.readAllBytes(), US_ASCII).lines().toList();
        for (int line = 1; line < lines.size(); line++) {
          String[] row = lines.get(line).split("\t", -1);
          tests.add(DynamicTest.dynamicTest(file + ":" + (line + 1), () -> replay(row)));
        }
      }
    }
    assertThat(tests).hasSize(502);
    return tests;
  }

  private static void replay(String[] row) throws ReflectiveOperationException {
    if (row[2].equals("-")) {
      assertThatIllegalArgumentException().isThrownBy(() -> new Calls(row[0], row[1]));
      return;
    }
    var calls = new Calls(row[0], row[1]);
    String[] texts = row[2].split(" ", -1);
    String[] results = row[3].split(" ", -1);
    assertThat(results).hasSameSizeAs(texts);
    for (int i = 0; i < texts.length; i++) {
      Matcher call = CALL.matcher(texts[i]);
      assertThat(call.matches()).as(texts[i]).isTrue();
      String name = call.group(1);
      String[] args = call.group(2).isEmpty() ? new String[0] : call.group(2).split(",", -1);
      if (results[i].startsWith("!")) {
        assertThatIllegalArgumentException().as(texts[i]).isThrownBy(() -> calls.make(name, args));
        continue;
      }
      List<Number> values = new ArrayList<>();
      for (int left = call.group(3) == null ? 1 : Integer.parseInt(call.group(3));
          left > 0;
          left--) {
        collect(calls.make(name, args), values);
      }
      check(texts[i], values, results[i], Tolerance.of(row[0], name, args));
    }
  }

  private static void collect(Object result, List<Number> values) {
    if (result instanceof List<?> list) {
      list.forEach(item -> collect(item, values));
    } else if (result instanceof Number number) {
      values.add(number instanceof Byte signed ? (Number) Byte.toUnsignedInt(signed) : number);
    } else if (result != null) {
      for (int i = 0; i < Array.getLength(result); i++) {
        collect(Array.get(result, i), values);
      }
    }
  }

  /** Values further than {@code exactUpTo} from the mean went through the C library. */
  private record Tolerance(double mean, double exactUpTo) {
    static Tolerance of(String generator, String name, String[] args) {
      double mean = name.matches("gauss|normal") ? Double.parseDouble(args[0]) : 0;
      boolean tailsOnly = generator.equals("NumpyGenerator");
      return new Tolerance(
          mean,
          switch (name) {
            case "gauss", "lognormvariate", "expovariate" -> -1;
            case "standardNormal" -> tailsOnly ? 3.6 : -1;
            case "normal" -> tailsOnly ? 3.6 * Double.parseDouble(args[1]) : -1;
            case "exponential" -> tailsOnly ? 7.6 * Double.parseDouble(args[0]) : -1;
            default -> Double.POSITIVE_INFINITY;
          });
    }

    long bits(double value) {
      return Double.doubleToLongBits(Math.abs(value - mean) > exactUpTo ? (float) value : value);
    }
  }

  private static void check(String call, List<Number> values, String result, Tolerance tolerance) {
    if (result.startsWith("#")) {
      long sum = 0;
      for (Number value : values) {
        sum =
            (sum ^ (sum >>> 32)) * 31
                + (value instanceof Double real ? tolerance.bits(real) : value.longValue());
      }
      assertThat("#" + values.size() + ":" + sum).as(call).isEqualTo(result);
      return;
    }
    String list = result.replaceAll("^-$|[\\[\\]]", "");
    String[] expected = list.isEmpty() ? new String[0] : list.split(",", -1);
    assertThat(values).as(call).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      if (!(values.get(i) instanceof Double real)) {
        assertThat(values.get(i).longValue())
            .as(call)
            .isEqualTo(new BigInteger(expected[i]).longValue());
      } else if (expected[i].startsWith("~")) {
        double loose = Double.parseDouble(expected[i].substring(1));
        double allowed = 4 * Math.ulp(Math.abs(loose) + Math.abs(tolerance.mean()));
        if (!real.equals(loose)) {
          assertThat(real).as(call).isCloseTo(loose, within(allowed));
        }
      } else {
        assertThat(Double.toHexString(real))
            .as(call)
            .isEqualTo(Double.toHexString(Double.parseDouble(expected[i])));
      }
    }
  }
}
