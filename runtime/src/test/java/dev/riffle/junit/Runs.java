package dev.riffle.junit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Throwables;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.testkit.engine.EngineExecutionResults;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Runs small test classes through the JUnit Platform, as a user's build would. */
final class Runs {
  private static final Pattern SEED = Pattern.compile("-Driffle\\.seed=(-?\\d+)");

  /** Marks a class that fails on purpose, so that it runs only through the test kit. */
  @EnabledIfSystemProperty(named = "riffle.examples", matches = "on")
  @Retention(RetentionPolicy.RUNTIME)
  @interface Example {}

  private Runs() {}

  static EngineExecutionResults run(DiscoverySelector tests, Map<String, String> settings) {
    return EngineTestKit.engine("junit-jupiter")
        .selectors(tests)
        .configurationParameters(settings)
        .configurationParameter("junit.jupiter.conditions.deactivate", "*SystemProperty*")
        .execute();
  }

  static List<Throwable> failures(Events events) {
    return events
        .failed()
        .map(
            event ->
                event.getRequiredPayload(TestExecutionResult.class).getThrowable().orElseThrow())
        .toList();
  }

  /** Returns the sorted messages of the tests that report what they saw by throwing it. */
  static List<String> seen(DiscoverySelector tests, Map<String, String> settings) {
    return failures(run(tests, settings).testEvents()).stream()
        .filter(IllegalStateException.class::isInstance)
        .map(Throwable::getMessage)
        .sorted()
        .toList();
  }

  static String seedIn(Throwable failure) {
    Matcher seed = SEED.matcher(Throwables.getStackTraceAsString(failure));
    assertThat(seed.find()).isTrue();
    return seed.group(1);
  }
}
