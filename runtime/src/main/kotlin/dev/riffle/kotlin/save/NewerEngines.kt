package dev.riffle.kotlin.save

import dev.riffle.internal.save.Entries
import dev.riffle.internal.save.Save
import dev.riffle.kotlin.EngineRandom
import dev.riffle.random.Dialect.LIBSTDCXX
import dev.riffle.random.MersenneTwister
import dev.riffle.random.Minstd
import dev.riffle.random.MinstdRand
import dev.riffle.random.MinstdRand0
import dev.riffle.random.Mt19937
import dev.riffle.random.Mt19937_64
import dev.riffle.random.SplitMix64
import java.util.random.RandomGenerator
import kotlin.random.Random

/** Holds all that the serializers know of `RandomGenerator`, so that Android before API 35 can leave it unloaded. */
internal object NewerEngines {
    fun classes(): List<EngineClass<*>> = listOf(
        EngineClass("SplitMix64", SplitMix64::class.java, SplitMix64::fromText, SplitMix64::toText),
        EngineClass("Mt19937", Mt19937::class.java, { Mt19937.fromText(it, LIBSTDCXX) }, ::twisterText),
        EngineClass("Mt19937_64", Mt19937_64::class.java, { Mt19937_64.fromText(it, LIBSTDCXX) }, ::twisterText),
        EngineClass("MinstdRand", MinstdRand::class.java, { MinstdRand.fromText(it, LIBSTDCXX) }, ::minstdText),
        EngineClass("MinstdRand0", MinstdRand0::class.java, { MinstdRand0.fromText(it, LIBSTDCXX) }, ::minstdText),
    ) + pythonClasses()

    fun supertypes(): List<Class<*>> =
        listOf(MersenneTwister::class.java, Minstd::class.java, RandomGenerator::class.java)

    fun engineOf(adapter: EngineRandom): Any = adapter.engine

    fun adapt(engine: Any): Random = EngineRandom(engine as RandomGenerator)

    private fun twisterText(engine: MersenneTwister) = engine.toText(LIBSTDCXX)

    private fun minstdText(engine: Minstd) = engine.toText(LIBSTDCXX)

    private fun pythonClasses() = pythonSaver.classes().map { saved ->
        EngineClass<Any>(
            saved.kind(),
            saved.type(),
            read = { pythonSaver.restore(Save(saved.kind(), null, 0, Entries(arrayOf<Any>(it)), null)) },
            write = { (pythonSaver.save(it).elements() as Array<*>)[0] as String },
        )
    }
}
