/** Nested tables of random drops, which compute their own odds. */
@NullMarked
package dev.riffle.loot;

import org.jspecify.annotations.NullMarked;
