package dev.riffle.random;

import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.processor.template.Template;
import java.util.random.RandomGenerator;

/**
 * Turns an engine's output into KType values.
 *
 * @param <KType> the type of the values
 */
@Template(PRIMITIVES)
@FunctionalInterface
public interface KTypeDistribution<KType> {
  /** Returns a value, and advances the engine. */
  KType next(RandomGenerator engine);
}
