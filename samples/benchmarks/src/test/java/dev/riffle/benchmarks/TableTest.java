package dev.riffle.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.riffle.benchmarks.Result.Round;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
  private static final Row ROW = Row.of("job", "a loop", FillBenchmark.class, 1);

  private static Round round(double ours, double theirs) {
    return new Round("peer", "fast", List.of(ours, 1.0, 9 * ours), List.of(theirs, 100.0, theirs));
  }

  @Test
  void comparesEachTurnWithTheOneBesideIt() {
    var three = new Result(ROW, List.of(round(1000, 1500), round(2000, 5000), round(4000, 4000)));
    var one = new Result(ROW, List.of(round(20, 10)));
    assertThat(Table.line(List.of(three, one)))
        .isEqualTo("| job | a loop | **1.50** (1.00 to 2.50) | **0.50** |");
    assertThat(Table.csvHeader(List.of("JDK 17")))
        .isEqualTo("group,job,baseline,JDK 17,lowest,highest");
    assertThat(Table.csvLine("all, so far", List.of(three)))
        .isEqualTo("\"all, so far\",\"job\",\"a loop\",1.50,1.00,2.50");
    assertThat(Table.detail(three))
        .isEqualTo("1.50 (1.00 to 2.50), 2.00 us against 1.50 us of peer (generator: fast)");
    assertThat(Table.summary("all", "JDK 17", List.of(three, one)))
        .isEqualTo("| all | JDK 17 | 1 | 0 | 1 | 0.87 | 1 of 2 |");
    assertThat(Chart.draw(List.of("JDK 17", "JDK 25"), List.of(List.of(three, one))))
        .contains(">job<", ">JDK 25<", "M600 66L669 66", "cx='630' cy='66'", "cx='548' cy='72'");
  }

  /** A long run would otherwise fail only when it got to the row. */
  @Test
  void everyRowHasItsMethodAndAPeer() {
    assertThat(Rows.GROUPS.stream().flatMap(group -> group.rows().stream()))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(row.peerMethods())
                    .isNotEmpty()
                    .doesNotContain(Row.method(row.benchmark(), row.riffle())));
  }

  @Test
  void knowsAJdkByItsHome(@TempDir Path empty) throws IOException {
    assertThat(Jdk.at(Path.of(System.getProperty("java.home"))).feature())
        .isEqualTo(Runtime.version().feature());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Jdk.at(empty))
        .withMessageEndingWith(empty.toString());
  }
}
