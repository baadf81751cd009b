package dev.riffle.container;

import dev.riffle.random.Randomness;
import java.util.function.Function;

/**
 * A public class of container. A generated container has the kind of its superclass.
 *
 * @param name what the stored form calls it, which is permanent even if a tool renames the class
 */
record Kind(String name, Class<?> type, Function<Randomness, Slots> constructor) {}
