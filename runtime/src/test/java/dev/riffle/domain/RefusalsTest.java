package dev.riffle.domain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalsTest {
  private static Compilation compile(String types) {
    return com.google.testing.compile.Compiler.javac()
        .withProcessors(new dev.riffle.processor.RandomizedProcessor())
        .withOptions("-Xlint:all")
        .compile(
            JavaFileObjects.forSourceLines(
                "app.Outer",
                "package app; import dev.riffle.api.*;",
                "class Outer { @Randomized record Good(@Weight int id) {}",
                types,
                "}"));
  }

  static Stream<Arguments> mistakes() {
    return Map.of(
            "@Randomized private record Bad(int id) {}", "may be private",
            "@Randomized(name = \"a-b\") record Bad(int id) {}", "use a Java identifier",
            "@Randomized(layout = Randomized.Layout.COLUMNS) enum Bad { A }",
                "remove layout = COLUMNS",
            "@Randomized(name = \"Outer_Good\") record Bad(int id) {}", "choose another",
            "@Randomized(type = int.class) class Bad {}", "IntRandomList",
            "@Randomized @interface Bad {}", "not on an annotation",
            "@Randomized record Bad(@Weight String odds) {}", "primitive number",
            "@Randomized record Bad(@Weight int a, @Weight int b) {}", "keep just one",
            "@Randomized class Bad { @Weight private int odds; }", "give it a getter",
            "@Randomized class Bad { @Weight int odds(int n) { return n; } }", "no parameters")
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void oneErrorOnTheElementSaysWhatToChange(String type, String advice, @TempDir Path folder)
      throws IOException {
    assertThat(compile(type).errors())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.getMessage(Locale.ROOT)).contains(advice);
              assertThat(error.getLineNumber()).isEqualTo(3);
            });
    for (Build.Tool tool : Build.Tool.values()) {
      Build build =
          new Build(tool, folder.resolve(tool.name()))
              .compile(
                  "--- Outer.java\nimport dev.riffle.api.*; class Outer { "
                      + type
                      + " @Randomized record Good(int id) {} }");
      assertThat(build.problems.toString()).as(tool.name()).contains(advice);
      assertThat(build.generated()).containsKey("Outer_GoodRandomList");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@Randomized record OfInt(int id) {} | move it into a package",
        "class SerialFactory {} @Randomized record Bad(SerialFactory[] all) {} | hides your SerialFactory",
        "@Randomized(slotMap = true) record Row(int id) {} | hide your own Row",
        "class Outer<T> { @Randomized class Bad<T> {} } | the type parameter T of Bad hides",
      })
  void nameThatCannotBeWrittenInAContainerGetsOneError(
      String types, String advice, @TempDir Path folder) throws IOException {
    Build build =
        new Build(Build.Tool.JAVAC, folder)
            .compile("--- Types.java\nimport dev.riffle.api.*; " + types);
    assertThat(build.problems).singleElement().asString().contains("ERROR", advice);
    assertThat(build.generated()).isEmpty();
  }

  @Test
  void weightMayDeclareOnlyUncheckedExceptions() {
    String type = "@Randomized class Fetched { @Weight int odds() throws %s { return 1; } }";
    assertThat(compile(type.formatted("IllegalStateException, AssertionError")).errors()).isEmpty();
    var errors = compile(type.formatted("IllegalStateException, java.io.IOException")).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).getMessage(Locale.ROOT)).contains("odds", "no checked exception");
  }

  @ParameterizedTest
  @CsvSource({"int R, rename R", "int Class, rename Class"})
  void slotMapWhoseRowWouldClashGetsAnErrorOnTheComponent(String component, String advice) {
    String type =
"""
@Randomized(slotMap = true) record Bad(int r,
%s) {}""";
    var errors = compile(type.formatted(component)).errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).getMessage(Locale.ROOT)).contains(advice);
    assertThat(errors.get(0).getLineNumber()).isEqualTo(4);
  }

  @Test
  void slotMapByReferenceGetsANoteUnlessTheLayoutIsStated() {
    String type = "record Held(int id) { Held {} }";
    var told = compile("@Randomized(slotMap = true) " + type).diagnostics();
    assertThat(told).hasSize(1);
    assertThat(told.get(0).getKind()).isEqualTo(Diagnostic.Kind.NOTE);
    assertThat(told.get(0).getMessage(Locale.ROOT)).contains("Held has no rows", "its constructor");
    assertThat(
            compile("@Randomized(slotMap = true, layout = Randomized.Layout.REFERENCES) " + type)
                .diagnostics())
        .isEmpty();
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void recordInACompactSourceFileIsToldToMove() {
    var errors =
        com.google.testing.compile.Compiler.javac()
            .withProcessors(new dev.riffle.processor.RandomizedProcessor())
            .compile(
                JavaFileObjects.forSourceString(
                    "Script",
"""
void main() {}
@dev.riffle.api.Randomized record Point(int x) {}
"""))
            .errors();
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).getMessage(Locale.ROOT)).contains("Point", "a file of its own");
    assertThat(errors.get(0).getLineNumber()).isEqualTo(2);
  }

  @Test
  void typeInsideAMethodIsPassedOver() {
    Compilation compilation = compile("void run() { @Randomized record Local(int id) {} }");
    assertThat(compilation.errors()).isEmpty();
    assertThat(compilation.generatedSourceFiles())
        .noneMatch(file -> file.getName().contains("Local"));
  }

  /** Newer releases of javac name the missing class, so the type needs no change there. */
  @Test
  void genericTypeThatHoldsItsOwnContainerCompilesOrIsToldWhatToDeclare() {
    var errors = compile("@Randomized record Bad<T>(Outer_BadRandomList<T> more) {}").errors();
    if (Runtime.version().feature() == 17 || !errors.isEmpty()) {
      assertThat(errors.toString()).contains("as a RandomCollection");
    }
  }

  @Test
  void typeThatNeverAppearsGetsTheCompilersOwnError() {
    assertThat(compile("@Randomized record Bad(Missing part) {}").errors())
        .singleElement()
        .satisfies(error -> assertThat(error.getCode()).startsWith("compiler.err.cant.resolve"));
  }

  @Test
  void soundTypeGivesNoWarningAndRunsAsAnIsolatingProcessor() throws IOException {
    Compilation compilation = compile("");
    assertThat(compilation.diagnostics()).isEmpty();
    assertThat(compilation.generatedSourceFile("app.Outer_GoodWeightedBag")).isPresent();
    try (InputStream in =
        getClass().getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
      assertThat(new String(in.readAllBytes(), UTF_8))
          .contains(dev.riffle.processor.RandomizedProcessor.class.getName() + ",isolating");
    }
  }
}
