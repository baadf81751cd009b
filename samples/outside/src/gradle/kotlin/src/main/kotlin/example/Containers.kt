package example

import dev.riffle.api.Randomized

@Randomized(type = Point::class)
interface Containers
