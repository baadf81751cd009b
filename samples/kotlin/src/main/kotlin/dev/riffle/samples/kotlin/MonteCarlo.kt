package dev.riffle.samples.kotlin

import dev.riffle.api.ExecutionPolicy
import dev.riffle.kotlin.fillRandom
import dev.riffle.kotlin.toDistribution
import dev.riffle.random.SplitMix64

/** Estimates pi from the share of random points that fall in a circle. Any policy gives one result. */
internal fun estimatePi(points: Int, engine: SplitMix64, policy: ExecutionPolicy = ExecutionPolicy.PARALLEL): Double {
    val xy = DoubleArray(2 * points)
    xy.fillRandom(engine, (-1.0..<1.0).toDistribution(), policy)
    val inside = (0..<points).count { xy[2 * it] * xy[2 * it] + xy[2 * it + 1] * xy[2 * it + 1] < 1 }
    return 4.0 * inside / points
}
