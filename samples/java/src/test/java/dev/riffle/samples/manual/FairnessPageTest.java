package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.container.RandomList;
import dev.riffle.random.Randomness;
import dev.riffle.random.SplitMix64;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Draws the picture of docs/fairness.md into the target folder, and checks the page's copy. */
class FairnessPageTest {
  private static final List<String> NAMES =
      List.of("Ann", "Bob", "Cy", "Di", "Ed", "Flo", "Gus", "Hal", "Ivy", "Jo");
  private static final int TRIALS = 200_000;
  private static final int CELL = 22;

  /** Returns how often each name came at each position, over what a fair order would give. */
  private static double[][] shares(IntFunction<Iterable<String>> order) {
    double[][] shares = new double[NAMES.size()][NAMES.size()];
    for (int seed = 0; seed < TRIALS; seed++) {
      int position = 0;
      for (String name : order.apply(seed)) {
        shares[NAMES.indexOf(name)][position++] += (double) NAMES.size() / TRIALS;
      }
    }
    return shares;
  }

  private static List<String> oneByOne(int seed) {
    var names = new RandomList<String>(Randomness.seeded(seed));
    NAMES.forEach(names::add);
    return List.copyOf(names);
  }

  private static List<String> naive(int seed) {
    var engine = new SplitMix64(seed);
    List<String> names = new ArrayList<>(NAMES);
    for (int i = 0; i < names.size(); i++) {
      Collections.swap(names, i, engine.nextInt(names.size()));
    }
    return names;
  }

  private static double worst(double[][] shares) {
    return Arrays.stream(shares)
        .flatMapToDouble(Arrays::stream)
        .map(share -> Math.abs(share - 1))
        .max()
        .orElseThrow();
  }

  private static String panel(int left, String title, double[][] shares) {
    var svg = new StringBuilder(text(left, 22, title));
    for (int name = 0; name < shares.length; name++) {
      for (int position = 0; position < shares.length; position++) {
        double excess = shares[name][position] - 1;
        long pale = 245 - Math.round(200 * Math.min(1, Math.abs(excess) / 0.3));
        svg.append(
            "<rect x='%s' y='%s' width='21' height='21' fill='rgb(%s,%s,%s)'/>\n"
                .formatted(
                    left + CELL * position,
                    32 + CELL * name,
                    excess > 0 ? 245 : pale,
                    (pale + 245) / 2,
                    excess > 0 ? pale : 245));
      }
    }
    return svg + text(left, 270, "largest error: " + Math.round(100 * worst(shares)) + "%");
  }

  private static String text(int x, int y, String content) {
    return "<text x='%s' y='%s'>%s</text>\n".formatted(x, y, content);
  }

  @Test
  void thePictureIsWhatTheCodeDraws() throws IOException {
    double[][] riffle = shares(FairnessPageTest::oneByOne);
    double[][] naive = shares(FairnessPageTest::naive);
    String svg =
        "<svg xmlns='http://www.w3.org/2000/svg' width='740' height='284' font-family='sans-serif'"
            + " font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n"
            + panel(10, "Riffle", riffle)
            + panel(260, "A naive swap shuffle", naive)
            + panel(510, "HashSet", shares(seed -> new HashSet<>(NAMES)))
            + "</svg>\n";
    Path drawn = Files.writeString(Path.of("target", "fairness.svg"), svg);

    assertThat(worst(riffle)).as("five standard errors").isLessThan(0.034);
    assertThat(worst(naive)).isGreaterThan(0.2);
    assertThat(Path.of("../../docs/fairness.svg")).hasSameTextualContentAs(drawn);
  }
}
