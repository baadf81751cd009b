/** The exceptions that keep Jackson from losing data in silence. This package is not exported. */
@NullMarked
package dev.riffle.internal.json;

import org.jspecify.annotations.NullMarked;
