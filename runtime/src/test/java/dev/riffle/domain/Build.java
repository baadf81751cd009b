package dev.riffle.domain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.Reflection;
import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import dev.riffle.testing.Jvm;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** A user's build, by one compiler, of the files in a text. A line {@code --- path} starts each. */
final class Build {
  enum Tool {
    JAVAC,
    ECJ
  }

  private static final String RIFFLE = pathOf(RandomCollection.class, Randomness.class);
  private static final String NULLNESS = pathOf(Nullable.class);

  private final Tool tool;
  private final Path folder;

  /** The warnings and errors of the last compilation. */
  List<String> problems = List.of();

  /** The character set of the sources, generated ones included. */
  Charset encoding = UTF_8;

  /** What the build tool puts around the compiler's environment before Riffle sees it. */
  UnaryOperator<ProcessingEnvironment> wrapper = UnaryOperator.identity();

  Build(Tool tool, Path folder) {
    this.tool = tool;
    this.folder = folder;
  }

  static String pathOf(Class<?>... anchors) {
    return Stream.of(anchors)
        .map(
            type ->
                Path.of(
                        java.net.URI.create(
                            type.getProtectionDomain().getCodeSource().getLocation().toString()))
                    .toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  static Map<String, String> files(String text) {
    Map<String, String> files = new LinkedHashMap<>();
    Pattern.compile("(?m)^--- ")
        .splitAsStream(text)
        .skip(1)
        .forEach(
            file ->
                files.put(
                    file.substring(0, file.indexOf('\n')), file.substring(file.indexOf('\n') + 1)));
    return files;
  }

  Build compile(String text, Processor... others) throws IOException {
    List<File> sources = new ArrayList<>();
    for (var file : files(text).entrySet()) {
      Path path = folder.resolve("src").resolve(file.getKey());
      Files.createDirectories(path.getParent());
      sources.add(Files.writeString(path, file.getValue()).toFile());
    }
    String classes = Files.createDirectories(folder.resolve("classes")).toString();
    List<String> options =
        new ArrayList<>(
            List.of(
                "-d",
                classes,
                "-s",
                Files.createDirectories(folder.resolve("generated")).toString()));
    // ecj refuses to generate a class that is on its class path, so it is not shown the old ones.
    String path = (tool == Tool.JAVAC ? classPath() : RIFFLE) + File.pathSeparator + NULLNESS;
    options.addAll(isModule() ? List.of("--module-path", RIFFLE) : List.of("-classpath", path));
    options.addAll(
        tool == Tool.JAVAC ? List.of("-Xlint:all,-processing", "--release", "17") : List.of("-17"));
    JavaCompiler compiler =
        tool == Tool.JAVAC
            ? javax.tools.ToolProvider.getSystemJavaCompiler()
            : new org.eclipse.jdt.internal.compiler.tool.EclipseCompiler();
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    try (var manager = compiler.getStandardFileManager(null, Locale.ROOT, encoding)) {
      var task =
          compiler.getTask(
              new StringWriter(),
              manager,
              diagnostics,
              options,
              null,
              manager.getJavaFileObjectsFromFiles(sources));
      task.setProcessors(Stream.concat(Stream.of(others), Stream.of(riffle())).toList());
      task.call();
    }
    problems =
        diagnostics.getDiagnostics().stream()
            .map(d -> d.getKind() + ": " + d.getMessage(Locale.ROOT))
            .distinct()
            .toList();
    return this;
  }

  private Processor riffle() {
    var riffle = new dev.riffle.processor.RandomizedProcessor();
    return Reflection.newProxy(
        Processor.class,
        (proxy, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(riffle, wrapper.apply((ProcessingEnvironment) arguments[0]))
                : method.invoke(riffle, arguments));
  }

  private String classPath() {
    return folder.resolve("classes") + File.pathSeparator + RIFFLE;
  }

  private boolean isModule() {
    return Files.exists(folder.resolve("src/module-info.java"));
  }

  /** Checks that nothing was reported, and returns what the static method {@code run} gives. */
  Object run(String mainClass) throws Exception {
    assertThat(problems).isEmpty();
    List<java.net.URL> path = new ArrayList<>();
    for (String entry : classPath().split(File.pathSeparator, -1)) {
      path.add(Path.of(entry).toUri().toURL());
    }
    try (var loader = new URLClassLoader(path.toArray(java.net.URL[]::new), null)) {
      return loader.loadClass(mainClass).getMethod("run").invoke(null).toString();
    }
  }

  /** Returns what a module prints in a JVM that has just it, Riffle and java.base. */
  String runModule(String module, String mainClass) {
    assertThat(problems).isEmpty();
    return Jvm.run(
        Map.of(),
        List.of("-p", classPath(), "--limit-modules", module, "-m", module + "/" + mainClass));
  }

  Map<String, String> generated() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve("generated"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(file.getFileName().toString().replace(".java", ""), Files.readString(file));
      }
    }
    return texts;
  }
}
