/** The layout of a serialized container. This package is not exported. */
@NullMarked
package dev.riffle.container.serial;

import org.jspecify.annotations.NullMarked;
