package dev.riffle.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void comparesEachRoundWithTheFastestPeer() {
    var result =
        new Result(
            new Row("job", Object.class, 1, 6, "riffle", ".*", 2),
            Map.of(
                "riffle", List.of(1000.0, 2000.0, 4000.0),
                "slow", List.of(9000.0, 9000.0, 100.0),
                "fast", List.of(1500.0, 5000.0, 4000.0)));
    assertThat(Table.line(result))
        .isEqualTo("| job | 2.00 us | fast | 4.00 us | **1.50** | 1.00 to 2.50 | 2, missed |");
    assertThat(Chart.draw("JDK", List.of(result))).contains(">job<", ">1.50<", "M420 67L461 67");
  }
}
