/** The parts that hold data for each slot, and follow each move. This package is not exported. */
@NullMarked
package dev.riffle.container.storage;

import org.jspecify.annotations.NullMarked;
