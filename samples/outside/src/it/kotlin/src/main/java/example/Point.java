package example;

import dev.riffle.api.Randomized;

@Randomized(slotMap = true)
public record Point(int x, int y) {}
