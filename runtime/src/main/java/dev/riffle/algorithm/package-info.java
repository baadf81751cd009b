/** C++'s fill, generate, copy and shuffle algorithms, for arrays, spans and output iterators. */
@NullMarked
package dev.riffle.algorithm;

import org.jspecify.annotations.NullMarked;
