package example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.processor.RandomizedProcessor;
import groovy.lang.Closure;
import groovy.lang.GroovyShell;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.gradle.api.Project;
import org.gradle.api.internal.tasks.compile.incremental.processing.AnnotationProcessingResult;
import org.gradle.api.internal.tasks.compile.incremental.processing.AnnotationProcessorResult;
import org.gradle.api.internal.tasks.compile.processing.IsolatingProcessor;
import org.gradle.testfixtures.ProjectBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the parts of Gradle that its API jar has. No whole Gradle build runs here. */
class GradleTest {
  @TempDir Path folder;

  @Test
  void snippetOfTheManualResolvesTheJars() throws Exception {
    String snippet =
        Pattern.compile("(?s)```gradle\\R(.*?)```")
            .matcher(Files.readString(Path.of(System.getProperty("riffle.page"))))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    System.setProperty("maven.repo.local", System.getProperty("riffle.repository"));
    Project project = ProjectBuilder.builder().withProjectDir(folder.toFile()).build();
    project.getGradle().getStartParameter().setOffline(true);
    project.getPluginManager().apply("java");
    project.configure(project, (Closure<?>) new GroovyShell().evaluate("return {" + snippet + "}"));

    assertThat(jars(project, "runtimeClasspath")).containsOnly("riffle-api", "riffle-runtime");
    assertThat(jars(project, "annotationProcessor")).containsOnly("riffle-processor", "javapoet");
  }

  private static List<String> jars(Project project, String configuration) {
    return project.getConfigurations().getByName(configuration).resolve().stream()
        .map(jar -> jar.getName().replaceAll("-\\d.*", ""))
        .toList();
  }

  @Test
  void eachFileHasOneOriginAndComesAgainFromTheClassFileAlone() throws Exception {
    Path source =
        Files.writeString(
            folder.resolve("Point.java"),
            "@dev.riffle.api.Randomized(set = true) record Point(int x, double y, String z) {}");
    AnnotationProcessingResult first = compile("first", List.of(source.toFile()), null);
    Set<String> generated =
        Set.of(
            "PointRandomList",
            "PointRandomSet",
            "PointRowConsumer",
            "PointRowOutput",
            "Point_Columns");
    assertThat(first.getFullRebuildCause()).isNull();
    assertThat(first.getGeneratedTypesWithIsolatedOrigin()).isEqualTo(Map.of("Point", generated));

    Path again = Files.createDirectories(folder.resolve("again"));
    Files.copy(folder.resolve("first/Point.class"), again.resolve("Point.class"));
    assertThat(compile("again", List.of(), List.of("Point")).getFullRebuildCause()).isNull();
    for (String name : generated) {
      assertThat(again.resolve(name + ".java"))
          .hasSameTextualContentAs(folder.resolve("first/" + name + ".java"));
    }
  }

  private AnnotationProcessingResult compile(String name, List<File> sources, List<String> classes)
      throws Exception {
    String out = Files.createDirectories(folder.resolve(name)).toString();
    String path = out + File.pathSeparator + System.getProperty("java.class.path");
    var result = new AnnotationProcessingResult();
    var javac = ToolProvider.getSystemJavaCompiler();
    try (var files = javac.getStandardFileManager(null, null, null)) {
      var task =
          javac.getTask(
              null,
              files,
              null,
              List.of("-d", out, "-s", out, "-classpath", path),
              classes,
              files.getJavaFileObjectsFromFiles(sources));
      var own = new AnnotationProcessorResult(result, RandomizedProcessor.class.getName());
      task.setProcessors(List.of(new IsolatingProcessor(new RandomizedProcessor(), own)));
      assertThat(task.call()).isTrue();
    }
    return result;
  }
}
