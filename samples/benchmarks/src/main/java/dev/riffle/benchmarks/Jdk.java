package dev.riffle.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An installed JDK that benchmarks are forked on. */
record Jdk(Path home, int feature) {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  static Jdk at(Path home) throws IOException {
    Path release = home.resolve("release");
    Matcher version = VERSION.matcher(Files.exists(release) ? Files.readString(release) : "");
    if (!version.find()) {
      throw new IllegalArgumentException("not the home of a JDK: " + home);
    }
    return new Jdk(home, Integer.parseInt(version.group(1)));
  }

  String name() {
    return "JDK " + feature;
  }

  /** Runs a main class in a new JVM, and returns the lines that it prints. */
  List<String> run(Class<?> main, int megabytes, List<?> arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin").resolve("java").toString()));
    // Without these, page faults make whatever allocates several times slower.
    command.addAll(
        List.of("-Xms" + megabytes + "m", "-Xmx" + megabytes + "m", "-XX:+AlwaysPreTouch"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    arguments.forEach(argument -> command.add(argument.toString()));
    Process jvm = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
    try (BufferedReader output = jvm.inputReader()) {
      List<String> lines = output.lines().toList();
      if (jvm.onExit().join().exitValue() != 0) {
        throw new IOException(name() + " failed on " + arguments);
      }
      return lines;
    }
  }
}
