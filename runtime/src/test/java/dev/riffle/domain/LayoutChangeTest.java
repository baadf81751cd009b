package dev.riffle.domain;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.Reflection;
import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A type's layout stays when it should, and its stored data opens when it does not. */
class LayoutChangeTest {
  @TempDir Path folder;

  private static String program(String layout, String body) {
    return """
      --- Main.java
      import dev.riffle.api.*;
      import java.io.*;
      public class Main {
        @Randomized(name = "Prize", set = true, layout = Randomized.Layout.%s)
        record Prize(String name, @Weight double odds) implements Serializable {}
        public static Object run() throws Exception { %s }
      }
      """
        .formatted(layout, body);
  }

  @ParameterizedTest
  @CsvSource({"COLUMNS, REFERENCES", "REFERENCES, COLUMNS"})
  void dataStoredInOneLayoutOpensInTheOther(String before, String after) throws Exception {
    String write =
        """
        var bag = new PrizeWeightedBag();
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
          out.writeObject(new Object[] {bag, bag.emplace("crown", 2.5), PrizeRandomSet.of(bag.pick())});
        }
        return java.util.HexFormat.of().formatHex(bytes.toByteArray());
        """;
    Object stored =
        new Build(Build.Tool.JAVAC, folder.resolve("before"))
            .compile(program(before, write))
            .run("Main");
    String read =
        """
        var bytes = new ByteArrayInputStream(java.util.HexFormat.of().parseHex("%s"));
        var all = (Object[]) new ObjectInputStream(bytes).readObject();
        var bag = (PrizeWeightedBag) all[0];
        Prize prize = bag.get((Long) all[1]);
        return prize + " " + bag.totalWeight() + " " + ((PrizeRandomSet) all[2]).contains(prize);
        """
            .formatted(stored);
    assertThat(
            new Build(Build.Tool.JAVAC, folder.resolve("after"))
                .compile(program(after, read))
                .run("Main"))
        .isEqualTo("Prize[name=crown, odds=2.5] 2.5 true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Point { if (x < 0) throw new Error(); }",
        "Point(int x, int y, double z, long w, String s) { this.x = y; this.y = x; this.z = z; this.w = w; this.s = s; }",
        "public int x() { return y; }",
        "public boolean equals(Object o) { return true; } public int hashCode() { return 0; }"
      })
  void recordFromItsClassFileGetsTheSameCodeAsFromItsSource(String members) throws IOException {
    String source =
        "@dev.riffle.api.Randomized record Point(int x, int y, double z, long w, String s) { %s }";
    Map<String, String> expected =
        new Build(Build.Tool.JAVAC, folder)
            .compile("--- Point.java\n" + source.formatted(members))
            .generated();
    Path again = Files.createDirectories(folder.resolve("again"));
    Files.copy(folder.resolve("classes/Point.class"), again.resolve("Point.class"));
    String path =
        again + java.io.File.pathSeparator + Build.pathOf(RandomCollection.class, Randomness.class);
    var task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(
                null,
                null,
                null,
                List.of("-d", again.toString(), "-s", again.toString(), "-classpath", path),
                List.of("Point"),
                null);
    task.setProcessors(List.of(new dev.riffle.processor.RandomizedProcessor()));
    assertThat(task.call()).isTrue();
    assertThat(expected).hasSize(4);
    expected.forEach((name, text) -> assertThat(again.resolve(name + ".java")).hasContent(text));
  }

  private String pointListUnder(UnaryOperator<ProcessingEnvironment> wrapper) throws IOException {
    var build = new Build(Build.Tool.JAVAC, folder);
    build.wrapper = wrapper;
    return build
        .compile("--- Point.java\n@dev.riffle.api.Randomized record Point(int x) {}")
        .generated()
        .get("PointRandomList");
  }

  private static ProcessingEnvironment inProxy(ProcessingEnvironment inner) {
    return Reflection.newProxy(
        ProcessingEnvironment.class, (proxy, method, arguments) -> method.invoke(inner, arguments));
  }

  @Test
  void javacIsFoundWithinTheWrappersOfABuildTool() throws IOException {
    assertThat(pointListUnder(javac -> inProxy(inProxy(javac)))).contains("stored in columns");
  }

  @Test
  void recordIsHeldByReferenceIfTheCompilerCannotBeAsked() throws IOException {
    UnaryOperator<ProcessingEnvironment> hiding =
        javac -> {
          List<Object> hidden = List.of(javac);
          return Reflection.newProxy(
              ProcessingEnvironment.class,
              (proxy, method, arguments) -> method.invoke(hidden.get(0), arguments));
        };
    assertThat(pointListUnder(hiding))
        .contains("by reference, because this compiler does not show");
  }

  @Test
  void metadataOfALaterKotlinGetsAWarning() throws IOException {
    String program =
        """
        --- kotlin/Metadata.java
        package kotlin; public @interface Metadata { int[] mv(); String[] d1(); }
        --- Card.java
        @dev.riffle.api.Randomized @kotlin.Metadata(mv = {3, 0, 0}, d1 = "?") class Card {}
        """;
    assertThat(new Build(Build.Tool.JAVAC, folder).compile(program).problems)
        .singleElement()
        .asString()
        .contains("WARNING", "cannot read the Kotlin metadata of Card, version [3, 0, 0]");
  }
}
