/** The loops that algorithms and containers share. This package is not exported. */
@NullMarked
package dev.riffle.algorithm.internal;

import org.jspecify.annotations.NullMarked;
