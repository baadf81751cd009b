/** Output iterators, spans, stream iterators, and the ordered sequence. */
@NullMarked
package dev.riffle.iterator;

import org.jspecify.annotations.NullMarked;
