/** What is known of an annotated type, free of any compiler. */
@NullMarked
package dev.riffle.processor.model;

import org.jspecify.annotations.NullMarked;
