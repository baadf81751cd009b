package dev.riffle.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.stream.Stream;
import junit.framework.TestResult;
import junit.framework.TestSuite;

/** Runs guava-testlib's JUnit 3 suites. */
public final class Suites {
  private Suites() {}

  public static void assertPasses(TestSuite suite) {
    var result = new TestResult();
    suite.run(result);
    assertThat(
            Stream.concat(
                Collections.list(result.failures()).stream(),
                Collections.list(result.errors()).stream()))
        .isEmpty();
    assertThat(result.runCount()).isGreaterThan(50);
  }
}
