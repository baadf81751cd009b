/** Saves in Java's serialization. This package is not exported. */
@NullMarked
package dev.riffle.internal.serial;

import org.jspecify.annotations.NullMarked;
