/**
 * The random numbers of Python, NumPy and scikit-learn: one seed gives the same values on both
 * sides. These sequences are frozen. No class here is cryptographic, or safe for use by several
 * threads at once.
 */
@NullMarked
package dev.riffle.python;

import org.jspecify.annotations.NullMarked;
