/** Samples and shuffles of data that need not fit in memory. */
@NullMarked
package dev.riffle.sampling;

import org.jspecify.annotations.NullMarked;
