package example;

import dev.riffle.api.Randomized;

@Randomized
record Tile(int kind) {}
