package dev.riffle.junit;

import dev.riffle.random.SeedScope;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a test that runs several times, each with other orders in all of Riffle's unseeded
 * containers and views. The name of each run has the {@code RIFFLE_SEED} that replays it, and a
 * failure carries the advice as a suppressed exception.
 *
 * <p>Each repetition runs in a {@link SeedScope}, which opens before the test's instance is made.
 * So it covers field initializers and {@code @BeforeEach}, but not static containers, instances
 * that tests share, or shared thread pools.
 *
 * <pre>{@code
 * @ShuffledTest
 * void theLargestWinsInAnyOrder() {
 *   assertEquals(3, Collections.max(RandomSet.of(1, 2, 3)));
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.ANNOTATION_TYPE})
@ReadsJUnit(ReadsJUnit.When.FIRST)
@TestTemplate
@ExtendWith(ShuffledExtension.class)
public @interface ShuffledTest {
  /** Returns the number of repetitions. */
  int value() default 20;
}
