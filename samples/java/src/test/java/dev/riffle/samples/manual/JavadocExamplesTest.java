package dev.riffle.samples.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs each example in the Javadoc. One that starts with an annotation is a member.
 */
class JavadocExamplesTest {
  private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\R(.*?)\\* }</pre>");
  private static final String PROGRAM =
      """
      import dev.riffle.algorithm.*; import dev.riffle.api.*; import dev.riffle.container.*;
      import dev.riffle.iterator.*; import dev.riffle.junit.*; import dev.riffle.python.*;
      import dev.riffle.loot.*; import dev.riffle.random.*; import dev.riffle.sampling.*;
      import java.io.*; import java.util.*; import java.util.stream.*;
      import static org.junit.jupiter.api.Assertions.*;
      public class Examples {
      %s
        public static void run() throws Exception {
      %s
        }
      }
      """;

  @Test
  void examplesCompileAndRun(@TempDir Path folder) throws Exception {
    List<String> examples = new ArrayList<>();
    for (String module : List.of("api", "runtime")) {
      try (Stream<Path> files = Files.walk(Path.of("../..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          EXAMPLE
              .matcher(Files.readString(file))
              .results()
              .forEach(found -> examples.add(found.group(1).replaceAll("(?m)^ *\\*", "").strip()));
        }
      }
    }
    assertThat(examples).hasSizeGreaterThan(40);
    var members = new StringBuilder();
    var statements = new StringBuilder();
    for (String example : examples) {
      if (example.startsWith("@")) {
        members.append(example).append('\n');
      } else {
        statements.append("{\n").append(example).append("\n}\n");
      }
    }
    Path source =
        Files.writeString(folder.resolve("Examples.java"), PROGRAM.formatted(members, statements));
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Examples").getMethod("run").invoke(null);
    }
  }
}
