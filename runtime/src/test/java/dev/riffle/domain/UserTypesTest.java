package dev.riffle.domain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.TypeToken;
import dev.riffle.container.Columns;
import dev.riffle.container.RandomList;
import dev.riffle.container.RandomSet;
import dev.riffle.container.RandomSlotMap;
import dev.riffle.container.RowIterator;
import dev.riffle.container.RowOutput;
import dev.riffle.container.RowView;
import dev.riffle.container.WeightedBag;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles each program under resources/programs with each compiler, and runs it. */
class UserTypesTest {
  @TempDir Path folder;

  static String program(String name) throws IOException {
    try (InputStream in = UserTypesTest.class.getResourceAsStream("/programs/" + name + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** The first line of a program is what it must return. */
  private static String expected(String program) {
    return program.lines().findFirst().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nested",
        "clashing-names",
        "member-names",
        "generic",
        "nullable",
        "shapes",
        "rows",
        "written-members",
        "classes",
        "foreign"
      })
  void bothCompilersGenerateTheSameWorkingCode(String name) throws Exception {
    String program = program(name);
    List<Map<String, String>> generated = new ArrayList<>();
    for (Build.Tool tool : Build.Tool.values()) {
      Build build = new Build(tool, folder.resolve(tool.name())).compile(program);
      assertThat(build.run(program.contains("package app;") ? "app.Main" : "Main"))
          .as(tool.name())
          .isEqualTo(expected(program));
      generated.add(build.generated());
    }
    assertThat(generated.get(1)).containsExactlyEntriesOf(generated.get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nested",
        "clashing-names",
        "generic",
        "written-members",
        "rows",
        "classes",
        "foreign"
      })
  void moduleNeedsNothingButRiffle(String name) throws Exception {
    String program =
        program(name)
            + """
        --- module-info.java
        module app { requires transitive dev.riffle.runtime; exports app; }
        --- app/Start.java
        package app;
        final class Start { public static void main(java.lang.String[] args) throws Exception { System.out.print(Main.run()); } }
        """;
    assertThat(new Build(Build.Tool.JAVAC, folder).compile(program).runModule("app", "app.Start"))
        .isEqualTo(expected(program));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "US-ASCII"})
  void namesOutsideTheEncodingOfTheBuildAreEscaped(String encoding) throws Exception {
    var build = new Build(Build.Tool.JAVAC, folder);
    build.encoding = Charset.forName(encoding);
    String program = program("member-names");
    assertThat(build.compile(program).run("app.Main")).isEqualTo(expected(program));
  }

  /**
   * A member type that is added to the runtime hides a user's class, unless the processor knows.
   */
  @Test
  void typeMayBeNamedAsAnyMemberOfAContainerIs() throws IOException {
    String program =
        Stream.of(
                RandomList.class,
                RandomSet.class,
                RandomSlotMap.class,
                WeightedBag.class,
                RowView.class,
                RowIterator.class,
                Columns.class,
                RowOutput.class)
            .flatMap(base -> TypeToken.of(base).getTypes().rawTypes().stream())
            .flatMap(type -> Stream.of(type.getDeclaredClasses()))
            .map(Class::getSimpleName)
            .distinct()
            .map(
                """
                --- app/%1$s.java
                package app;
                @dev.riffle.api.Randomized(set = true, slotMap = true)
                record %1$s(@dev.riffle.api.Weight int id) {}
                """
                    ::formatted)
            .collect(Collectors.joining());
    Build build = new Build(Build.Tool.JAVAC, folder).compile(program);
    assertThat(build.problems).isEmpty();
    assertThat(build.generated()).containsKey("OfDoubleWeightedBag");
  }

  /** The JVM allows a constructor 254 ints, or half as many doubles. */
  @ParameterizedTest
  @CsvSource({"int, 254, AUTO", "double, 127, AUTO", "double, 127, REFERENCES"})
  void recordMayBeAsWideAsJavaAllows(String type, int width, String layout) throws Exception {
    Function<String, String> each =
        text ->
            IntStream.range(0, width).mapToObj(text::formatted).collect(Collectors.joining(", "));
    String program =
        """
        --- Main.java
        import dev.riffle.api.*;
        public class Main {
          @Randomized(name = "Wide", set = true, slotMap = true, layout = Randomized.Layout.%1$s)
          record Wide(@Weight %2$s) {}
          public static Object run() {
            var set = new WideRandomSet();
            set.inserter().emplace(%3$s);
            var bag = new WideWeightedBag();
            new WideRowOutput(bag.inserter()).emplace(%3$s);
            return set.contains(new Wide(%3$s)) + " " + (long) bag.pick().c126();
          }
        }
        """
            .formatted(layout, each.apply(type + " c%d"), each.apply("%d + 1"));
    assertThat(new Build(Build.Tool.JAVAC, folder).compile(program).run("Main"))
        .isEqualTo("true 127");
  }

  @Test
  void moduleCanCallWhatClassesInheritFromHiddenOnes() throws Exception {
    String program =
        """
      --- module-info.java
      module app { requires dev.riffle.runtime; }
      --- app/Start.java
      package app;
      final class Start {
        public static void main(String[] args) {
          var sequence = dev.riffle.iterator.IntArraySequence.of(1, 2);
          java.util.function.Supplier<Object> reversed = sequence::reversed;
          System.out.print(reversed.get() + " " + sequence.slice(0, 1) + " " + sequence.toArray().length);
        }
      }
      """;
    assertThat(new Build(Build.Tool.JAVAC, folder).compile(program).runModule("app", "app.Start"))
        .isEqualTo("[2, 1] [1] 2");
  }

  @ParameterizedTest
  @EnumSource(Build.Tool.class)
  void javadocSaysWhichLayoutAndWhy(Build.Tool tool) throws IOException {
    Map<String, String> generated =
        new Build(tool, folder).compile(program("written-members")).generated();
    assertThat(generated.get("Main_CaselessRandomList"))
        .contains("in columns, because its components are its whole state");
    assertThat(generated.get("Main_DoublingRandomList"))
        .contains("by reference, because its constructor may change components");
    assertThat(generated.get("Main_MaskedRandomList"))
        .contains("by reference, because its accessor pin()");
    assertThat(generated.get("Main_PositiveRandomList"))
        .contains("in columns, because the annotation asks for it");
  }

  @Test
  void javadocSaysWhyABagHasNoRowsAndWhenToSetAnElementAgain() throws IOException {
    Map<String, String> generated =
        new Build(Build.Tool.JAVAC, folder).compile(program("rows")).generated();
    assertThat(generated.get("CasedWeightedBag"))
        .contains("no rows, because r and R would both be read by getR()")
        .doesNotContain("class Row");
    assertThat(generated.get("CatWeightedBag")).contains("set(handle, element)");
    assertThat(generated.get("CellWeightedBag")).doesNotContain("set(handle, element)");
  }

  @ParameterizedTest
  @EnumSource(Build.Tool.class)
  void secondBuildWithNoCleanFollowsARenamedComponent(Build.Tool tool) throws Exception {
    String renamed = program("nested").replace("size", "length");
    Build rebuilt =
        new Build(tool, folder.resolve("twice")).compile(program("nested")).compile(renamed);
    assertThat(rebuilt.run("app.Main")).isEqualTo(expected(renamed));
    assertThat(rebuilt.generated())
        .isEqualTo(new Build(tool, folder.resolve("once")).compile(renamed).generated());
  }

  @ParameterizedTest
  @EnumSource(Build.Tool.class)
  void componentMayBeGeneratedInALaterRound(Build.Tool tool) throws Exception {
    String program = program("later-round");
    assertThat(new Build(tool, folder).compile(program, new LateWriter()).run("app.Main"))
        .isEqualTo(expected(program));
  }

  /** Writes app.Late in the second round. */
  @javax.annotation.processing.SupportedAnnotationTypes("*")
  private static final class LateWriter extends javax.annotation.processing.AbstractProcessor {
    private final Deque<String> names = new ArrayDeque<>(List.of("Early", "Late"));

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      String name = names.poll();
      if (name != null) {
        try (Writer out = processingEnv.getFiler().createSourceFile("app." + name).openWriter()) {
          out.write("package app; record " + name + "(int id) {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
