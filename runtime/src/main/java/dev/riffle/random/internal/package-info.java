/** How random words become numbers. This package is not exported. */
@NullMarked
package dev.riffle.random.internal;

import org.jspecify.annotations.NullMarked;
