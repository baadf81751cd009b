/**
 * JMH benchmarks of Riffle beside its peers. In each class the methods that start with {@code
 * riffle} are Riffle's, and {@link dev.riffle.benchmarks.Rows} says which methods compete.
 *
 * <p>No method is inlined into JMH's measuring loop, where some peers run at half their speed.
 */
@NullMarked
package dev.riffle.benchmarks;

import org.jspecify.annotations.NullMarked;
