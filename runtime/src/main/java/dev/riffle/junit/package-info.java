/**
 * A JUnit Jupiter extension that finds tests which depend on order. It needs JUnit 5.14 or later.
 */
@NullMarked
package dev.riffle.junit;

import org.jspecify.annotations.NullMarked;
