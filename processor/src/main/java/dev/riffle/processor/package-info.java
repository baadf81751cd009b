/**
 * The annotation processor for {@code @Randomized}. It reads a type into a model, checks it, and
 * then writes the classes. Build tools find it as a service; it has no API of its own.
 */
@NullMarked
package dev.riffle.processor;

import org.jspecify.annotations.NullMarked;
