package dev.riffle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.testing.Serial;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fixture of version 4 is the latest older one of its name, opened and stored again. */
class FormatVersion4Test {
  static List<String> names() throws IOException, URISyntaxException {
    Path folder = Path.of(FormatVersion4Test.class.getResource("/serial/v4").toURI());
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString().replace(".ser", "")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void fixtureHoldsWhatTheOlderOneDoes(String name) throws Exception {
    boolean inVersion3 = getClass().getResource("/serial/v3/" + name + ".ser") != null;
    Object older = Serial.fixture((inVersion3 ? "v3/" : "v1/") + name);
    assertThat(Serial.write(Serial.fixture("v4/" + name)))
        .isEqualTo(Serial.write(Serial.copy(older)));
  }
}
