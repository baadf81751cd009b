/**
 * The annotation processor for {@code @Randomized}. It reads a type into a model, checks it, and
 * then writes the classes. Build tools find its two entry points as services; it has no API of its
 * own. Below it, {@code javac} and {@code kotlin} read, {@code write} writes, and all three know
 * only {@code model}.
 */
@NullMarked
package dev.riffle.processor;

import org.jspecify.annotations.NullMarked;
