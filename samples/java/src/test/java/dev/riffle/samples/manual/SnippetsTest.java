package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual from going stale: each snippet is part of a file that the build compiles. */
class SnippetsTest {
  private static final Path ROOT = Path.of("..", "..");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\S*)\\R(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");
  private static final Map<String, String> EXTENSIONS =
      Map.of("java", ".java", "kotlin", ".kt", "xml", "pom.xml", "gradle", ".gradle.kts");
  private static final List<String> NOT_COMPILED = List.of("sh", "text");

  static Stream<Path> pages() {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".md").stream());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void snippetsAreCompiled(Path page) {
    for (MatchResult block : BLOCK.matcher(read(page)).results().toList()) {
      if (!NOT_COMPILED.contains(block.group(1))) {
        assertThat(EXTENSIONS).containsKey(block.group(1));
        String snippet = squeeze(block.group(2));
        assertThat(
                Stream.of("samples", "runtime/src")
                    .flatMap(folder -> files(folder, EXTENSIONS.get(block.group(1))).stream())
                    .filter(source -> squeeze(read(source)).contains(snippet)))
            .as("sources with this snippet of %s:%n%s", page, block.group(2))
            .isNotEmpty();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    for (MatchResult link : LINK.matcher(read(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(read(target))
            .containsPattern("(?im)^#+ " + link.group(2).replace("-", "[- ]") + "$");
      }
    }
  }

  private static String squeeze(String code) {
    return code.strip().replaceAll("\\s+", " ");
  }

  private static List<Path> files(String folder, String ending) {
    try (Stream<Path> paths = Files.walk(ROOT.resolve(folder))) {
      return paths
          .filter(path -> path.toString().endsWith(ending))
          .filter(path -> !path.toString().matches(".*[/\\\\]target[/\\\\].*"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
