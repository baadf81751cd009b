/**
 * Iterators over storage, and JDK collections that show other collections. This package is not
 * exported.
 */
@NullMarked
package dev.riffle.container.view;

import org.jspecify.annotations.NullMarked;
