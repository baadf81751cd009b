/**
 * The types for a program's fields, parameters and results. Each generic type has unboxed forms
 * nested in it: {@code OfInt}, {@code OfLong} and {@code OfDouble}.
 */
@NullMarked
package dev.riffle.api;

import org.jspecify.annotations.NullMarked;
