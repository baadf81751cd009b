package dev.riffle.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.riffle.benchmarks.Result.Contender;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.annotations.Benchmark;

class TableTest {
  private static final Row ROW = Row.of("job", "a loop", Object.class, 1);
  private static final Contender RIFFLE = new Contender("riffle", "none");
  private static final Contender FAST = new Contender("peer", "fast");

  @Test
  void comparesEachRoundWithTheFastestPeer() {
    var three =
        new Result(
            ROW,
            Map.of(
                RIFFLE,
                List.of(1000.0, 2000.0, 4000.0),
                new Contender("peer", "slow"),
                List.of(9000.0, 9000.0, 100.0),
                FAST,
                List.of(1500.0, 5000.0, 4000.0)));
    var one = new Result(ROW, Map.of(RIFFLE, List.of(20.0), FAST, List.of(10.0)));
    assertThat(Table.line(List.of(three, one)))
        .isEqualTo("| job | a loop | **1.50** (1.00 to 2.50) | **0.50** |");
    assertThat(Table.detail(three))
        .isEqualTo("1.50 (1.00 to 2.50), 2.00 us against 4.00 us of peer (generator: fast)");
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
                assertThat(
                        Arrays.stream(row.benchmark().getMethods())
                            .filter(method -> method.isAnnotationPresent(Benchmark.class))
                            .map(Method::getName))
                    .contains(row.riffle())
                    .anyMatch(name -> !name.equals(row.riffle()) && name.matches(row.peers())));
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
