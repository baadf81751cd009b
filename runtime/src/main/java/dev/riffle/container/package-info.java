/** Containers that hold their elements in random order. */
@NullMarked
package dev.riffle.container;

import org.jspecify.annotations.NullMarked;
