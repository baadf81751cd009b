package dev.riffle.container.serial;

import dev.riffle.container.storage.Handles;
import dev.riffle.container.storage.KeyIndex;
import dev.riffle.container.storage.Rows;
import dev.riffle.container.storage.Weights;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a container that are stored, or built again from what is.
 *
 * @param keys the elements, or the keys of a map
 * @param values the values of a map, if they are not weights
 */
public record Parts(
    Rows keys,
    @Nullable KeyIndex index,
    @Nullable Rows values,
    @Nullable Handles handles,
    @Nullable Weights weights) {}
