/** Engines, distributions, and the choice of where a container's randomness comes from. */
@NullMarked
package dev.riffle.random;

import org.jspecify.annotations.NullMarked;
