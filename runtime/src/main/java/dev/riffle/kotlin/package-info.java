/** Factories, builders and operators for Kotlin. Only Kotlin programs need kotlin-stdlib. */
@NullMarked
package dev.riffle.kotlin;

import org.jspecify.annotations.NullMarked;
