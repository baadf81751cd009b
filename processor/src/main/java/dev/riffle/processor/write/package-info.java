/** Writes the classes for a model. */
@NullMarked
package dev.riffle.processor.write;

import org.jspecify.annotations.NullMarked;
