/** Reads Kotlin types from KSP. */
@NullMarked
package dev.riffle.processor.kotlin;

import org.jspecify.annotations.NullMarked;
