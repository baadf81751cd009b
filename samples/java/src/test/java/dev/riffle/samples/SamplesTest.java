package dev.riffle.samples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.random.Randomness;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
  private static String outputOf(Consumer<PrintStream> sample) {
    var bytes = new ByteArrayOutputStream();
    sample.accept(new PrintStream(bytes, true, StandardCharsets.UTF_8));
    return bytes.toString(StandardCharsets.UTF_8);
  }

  @Test
  void randomOrdersShowsTheSeedAndAllSixOrders() {
    assertThat(outputOf(RandomOrders::print))
        .contains("-Driffle.seed=" + Randomness.rootSeed(), "particle 2 is at 1.5, 3.0")
        .contains(
            "[1, 2, 3] #",
            "[1, 3, 2] #",
            "[2, 1, 3] #",
            "[2, 3, 1] #",
            "[3, 1, 2] #",
            "[3, 2, 1] #");
  }

  @Test
  void randomOrdersShowsFourDifferentOrders() {
    assertThat(
            outputOf(RandomOrders::print)
                .lines()
                .skip(1)
                .limit(4)
                .map(line -> line.substring(line.indexOf('['))))
        .doesNotHaveDuplicates()
        .allMatch(order -> order.split(",", -1).length == 20);
  }

  @Test
  void samplingShowsEachPart() {
    assertThat(outputOf(Sampling::print))
        .containsPattern("large=\\d{4}, small=\\d{3,4}")
        .containsPattern("five of 10000000 values: \\[(\\d+, ){4}\\d+]")
        .containsPattern("values, \\d+ is at 0")
        .containsPattern("around 170: \\d{3}");
  }

  private static List<String> orders(Path folder, long seed) throws IOException {
    TestOrders.write(folder, 1050, seed);
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve("train.csv")));
    lines.addAll(Files.readAllLines(folder.resolve("test.csv")));
    return lines;
  }

  @Test
  void eachTestOrderIsInOneFileAndASeedReplaysBoth(@TempDir Path folder) throws IOException {
    List<String> lines = orders(folder, 1);
    assertThat(lines).isEqualTo(orders(folder, 1)).isNotEqualTo(orders(folder, 2));
    assertThat(lines.stream().filter(line -> line.matches("\\d+,(tea|cup|kettle),\\d+")))
        .extracting(line -> line.substring(0, line.indexOf(',')))
        .hasSize(1050)
        .doesNotHaveDuplicates();
    assertThat(outputOf(TestOrders::print)).contains("train.csv has 840", "test.csv has 210");
  }

  @Test
  void knownAnswersAreThePublishedOnes() {
    assertThat(outputOf(KnownAnswers::print).lines())
        .containsExactly(
            "back inserter: 3 0 1 2 ",
            "front inserter: 50 40 30 20 10 1 2 3 4 5 ",
            "inserter: 1 7 8 2 3 ",
            "buffer of 4: 1 2 3 4 ",
            "buffer closed: 1 2 3 4 5 ",
            "reverse cursor: OlleH",
            "rbegin was 4: 3 1 42 ",
            "stream iterator: HAL 9000",
            "reverse copy: 3 2 1 ",
            "fill n: -1 -1 -1 -1 -1 5 6 7 8 9 ",
            "fill: 8 8 8 8 8 8 8 8 8 ",
            "generate: 1 2 3 4 5 ");
  }

  @Test
  void cppNumbersAreThePublishedOnes() {
    assertThat(outputOf(CppNumbers::print).lines())
        .containsExactly(
            "generate n: 3499211612 581869302 3890346734 3586334585 545404204 ",
            "histogram: 15 21 18 15 7 21 13 10 15 13 22 13 17 ");
  }

  @Test
  void theShuffleIsPythons() {
    assertThat(outputOf(PythonNumbers::print)).matches("Riffle: (.+)\\RPython: \\1\\R");
  }

  @Test
  void orderBugIsCaughtAndReplayed() {
    assertThat(outputOf(OrderBug::print))
        .matches(
            "repetition \\d+ sent /users/new to (/|/users)\\R-Driffle.seed=-?\\d+ sends it again to \\1\\R");
  }

  /** In the long run the share h of hits solves h = exp(-1.1 (1 - h)), which gives 0.82. */
  @Test
  void randomCacheHitsInALoopThatDoesNotFit() {
    assertThat(outputOf(RandomCache::print)).containsPattern("hits (79|8[0-4])%");
  }
}
