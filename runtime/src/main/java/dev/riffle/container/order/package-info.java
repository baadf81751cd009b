/** Chooses slots: for a new element, a sample or a traversal. This package is not exported. */
@NullMarked
package dev.riffle.container.order;

import org.jspecify.annotations.NullMarked;
