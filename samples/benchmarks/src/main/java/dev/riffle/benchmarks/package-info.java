/**
 * Benchmarks of Riffle beside its peers. {@code Rows} lists the jobs, and {@code AlternatingTimer}
 * times them.
 */
@NullMarked
package dev.riffle.benchmarks;

import org.jspecify.annotations.NullMarked;
