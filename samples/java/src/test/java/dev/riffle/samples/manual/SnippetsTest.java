package dev.riffle.samples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual from going stale: each snippet is part of a file that the build compiles. */
class SnippetsTest {
  private static final Path ROOT = Path.of("..", "..");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\S*)\\R(.*?)^```$");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)#?([^)]*)\\)");
  private static final Pattern INLINE_CODE = Pattern.compile("`([^`]+)`");
  private static final Map<String, String> EXTENSIONS =
      Map.of("java", ".java", "kotlin", ".kt", "xml", "pom.xml", "gradle", ".gradle.kts");
  private static final List<String> NOT_COMPILED = List.of("sh", "text");

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(ROOT.resolve("README.md"), ROOT.resolve("samples/README.md")),
        files("docs", ".md").stream());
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
        assertThat(anchorsOf(target)).contains(link.group(2));
      }
    }
  }

  private static List<String> anchorsOf(Path page) {
    return read(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  @Test
  void callsInThePortingTablesAreCompiled() {
    String sources =
        Stream.of("PortingPageTest.java", "PortingPageTest.kt")
            .map(name -> squeeze(read(files("samples", name).get(0))))
            .collect(Collectors.joining());
    assertThat(
            read(ROOT.resolve("docs/porting.md"))
                .lines()
                .filter(line -> line.startsWith("|"))
                .flatMap(line -> INLINE_CODE.matcher(line).results())
                .map(code -> code.group(1)))
        .isNotEmpty()
        .allSatisfy(call -> assertThat(sources).contains(call));
  }

  @Test
  void theSamplesPageListsEverySample() {
    assertThat(read(ROOT.resolve("samples/README.md")))
        .contains(
            Stream.of("java", "kotlin", "android", "spark")
                .flatMap(module -> files("samples/" + module + "/src/main", "").stream())
                .filter(Files::isRegularFile)
                .map(file -> file.getFileName().toString())
                .filter(name -> !name.equals("package-info.java"))
                .toList());
  }

  @Test
  void theArchitecturePageNamesEveryPackageAndOnlyClassesThatExist() {
    String page = read(ROOT.resolve("docs/architecture.md"));
    Path root = ROOT.resolve("runtime/src/main/java/dev/riffle");
    assertThat(page)
        .contains(
            files("runtime/src/main/java", "package-info.java").stream()
                .map(
                    file -> root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
                .map(name -> "`" + name + "`")
                .toList());
    String sources =
        Stream.of("api", "runtime", "processor")
            .flatMap(module -> files(module + "/src", ".java").stream())
            .map(SnippetsTest::read)
            .collect(Collectors.joining());
    assertThat(INLINE_CODE.matcher(BLOCK.matcher(page).replaceAll("")).results())
        .map(code -> code.group(1))
        .filteredOn(name -> name.matches("[A-Z][A-Za-z]+") && !name.endsWith("Spans"))
        .isNotEmpty()
        .allMatch(name -> Pattern.compile("\\b" + name + "\\b").matcher(sources).find());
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
