// This sample generates test data, and writes it in batches as CSV.
package dev.riffle.samples.kotlin

import dev.riffle.api.Randomized
import dev.riffle.kotlin.batches
import dev.riffle.kotlin.buildRandom
import dev.riffle.kotlin.copyTo
import dev.riffle.kotlin.generateN
import dev.riffle.kotlin.inserter
import dev.riffle.kotlin.printer
import dev.riffle.kotlin.weightedMapOf
import dev.riffle.random.Randomness
import dev.riffle.random.SplitMixRandom
import java.nio.file.Path
import kotlin.io.path.bufferedWriter

@Randomized
internal data class Order(val id: Int, val product: String, val cents: Int)

/** Generates orders, draws a fifth of them as a test set, and writes train.csv and test.csv. */
internal fun writeTestOrders(folder: Path, count: Int, seed: Long) {
    val dice = SplitMixRandom(seed)
    val products = weightedMapOf("tea" to 6, "cup" to 3, "kettle" to 1, randomness = Randomness.from(dice))
    val orders = buildRandom(::OrderRandomList, Randomness.from(dice.child("split"))) {
        inserter().generateN(count) { index -> Order(index + 1, products.pick(), 100 + dice.nextInt(4900)) }
    }
    writeCsv(orders.draw(count / 5), folder.resolve("test.csv"))
    writeCsv(orders, folder.resolve("train.csv"))
}

/** Each batch goes to the file here, where a program with a database would insert its rows. */
private fun writeCsv(orders: Collection<Order>, file: Path): Unit = file.bufferedWriter().use { writer ->
    writer.write("id,product,cents\n")
    val lines = writer.printer<Order>("\n") { "${it.id},${it.product},${it.cents}" }
    batches<Order>(100) { rows -> rows.copyTo(lines) }.use { out -> orders.copyTo(out) }
}
