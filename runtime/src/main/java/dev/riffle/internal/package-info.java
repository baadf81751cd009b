/** Helpers that every other package may use. This package is not exported. */
@NullMarked
package dev.riffle.internal;

import org.jspecify.annotations.NullMarked;
