package dev.riffle.samples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReadmeTest {
  @Test
  void theProgramPrintsWhatTheReadmeShows() throws IOException {
    var printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Cards.main(new String[0]);
    } finally {
      System.setOut(console);
    }
    assertThat(Files.readString(Path.of("../../README.md")))
        .containsIgnoringNewLines("```text" + printed.toString(UTF_8) + "```");
  }
}
