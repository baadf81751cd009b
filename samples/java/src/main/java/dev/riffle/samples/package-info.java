/** Java programs that show Riffle in use. */
@NullMarked
package dev.riffle.samples;

import org.jspecify.annotations.NullMarked;
