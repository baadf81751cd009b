/**
 * JMH benchmarks of Riffle beside its peers. In each class the methods that start with {@code
 * riffle} are Riffle's, and {@link dev.riffle.benchmarks.Row} says which methods compete.
 */
@NullMarked
package dev.riffle.benchmarks;

import org.jspecify.annotations.NullMarked;
