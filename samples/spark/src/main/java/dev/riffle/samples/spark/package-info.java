/** Riffle inside Apache Spark. */
@NullMarked
package dev.riffle.samples.spark;

import org.jspecify.annotations.NullMarked;
