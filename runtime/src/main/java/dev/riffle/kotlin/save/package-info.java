/** Saves in the formats of kotlinx.serialization. This package is not exported. */
@NullMarked
package dev.riffle.kotlin.save;

import org.jspecify.annotations.NullMarked;
