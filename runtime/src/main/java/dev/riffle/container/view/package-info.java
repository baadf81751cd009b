/** Views that hide the order of a JDK collection. This package is not exported. */
@NullMarked
package dev.riffle.container.view;

import org.jspecify.annotations.NullMarked;
