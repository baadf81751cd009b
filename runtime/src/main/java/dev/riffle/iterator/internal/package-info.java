/** What algorithms need to know of spans and outputs. This package is not exported. */
@NullMarked
package dev.riffle.iterator.internal;

import org.jspecify.annotations.NullMarked;
