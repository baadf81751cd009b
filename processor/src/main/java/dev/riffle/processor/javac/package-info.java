/** Reads types from a Java compiler, and from the stubs that kapt gives it. */
@NullMarked
package dev.riffle.processor.javac;

import org.jspecify.annotations.NullMarked;
