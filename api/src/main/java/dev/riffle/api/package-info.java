/**
 * The types for a program's fields, parameters and results. Each generic type has nested interfaces
 * that hold numbers without boxing: {@code OfInt}, {@code OfLong} and {@code OfDouble}.
 */
@NullMarked
package dev.riffle.api;

import org.jspecify.annotations.NullMarked;
