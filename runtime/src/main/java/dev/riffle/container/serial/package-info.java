/** The layouts in which earlier releases stored containers. This package is not exported. */
@NullMarked
package dev.riffle.container.serial;

import org.jspecify.annotations.NullMarked;
