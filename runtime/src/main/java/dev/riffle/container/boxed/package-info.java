/**
 * JDK collections that show a container: boxed views, and the keys, values and entries of a map.
 * This package is not exported.
 */
@NullMarked
package dev.riffle.container.boxed;

import org.jspecify.annotations.NullMarked;
