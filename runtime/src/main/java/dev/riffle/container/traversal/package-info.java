/** Iterators and spliterators that fail fast, remove and split. This package is not exported. */
@NullMarked
package dev.riffle.container.traversal;

import org.jspecify.annotations.NullMarked;
