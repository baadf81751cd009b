package dev.riffle.benchmarks;

import java.io.IOException;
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

  String executable() {
    return home.resolve("bin").resolve("java").toString();
  }

  String[] arguments() {
    // Without these, page faults make whatever allocates several times slower.
    List<String> args = new ArrayList<>(List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"));
    if (feature >= 24) {
      // Each JVM would otherwise warn of JMH's use of Unsafe.
      args.add("--sun-misc-unsafe-memory-access=allow");
    }
    return args.toArray(String[]::new);
  }
}
