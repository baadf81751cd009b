package dev.riffle.samples.android

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.io.TempDir
import java.io.File
import java.util.zip.ZipFile

/** Shrinks, optimizes and obfuscates the game as a release build would, and plays it at API 26. */
class ShrunkGameTest {
    @Test
    fun `the shrunk game plays alike, and trades saves with the whole one`(@TempDir folder: File) {
        val whole = Device.desktop()
        val shrunk = Device.phone(listOf(shrink(folder)))
        assertThat(shrunk.play("wholeGame", 42L)).isEqualTo(whole.play("wholeGame", 42L))
        assertThat(shrunk.play("verbsWithoutState")).isEqualTo(whole.play("verbsWithoutState"))
        for (way in listOf("json", "java")) {
            assertSavesResume(whole, shrunk, way)
            assertSavesResume(shrunk, whole, way)
        }
        assertThat(shrunk.play("open", whole.play("saveViews"))).isEqualTo(whole.play("open", shrunk.play("saveViews")))
    }

    private fun shrink(folder: File): File {
        val jar = folder.resolve("game.jar")
        val rules = Device.program.map { "-injars '$it'(!META-INF/**,!module-info.class,**.class)" } +
            Device.program.filter(File::isFile).flatMap(::rulesIn) +
            listOf("-outjars '$jar'", OWN_RULES)
        val file = folder.resolve("rules").apply { writeText(rules.joinToString("\n")) }
        val java = File(System.getProperty("java.home"), "bin/java").path
        val classPath = System.getProperty("java.class.path")
        val proguard = ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", classPath, "proguard.ProGuard", "@$file")
            .redirectErrorStream(true)
            .start()
        val log = proguard.inputStream.reader().readText()
        assertThat(proguard.waitFor()).describedAs(log).isZero()
        assertThat(log).doesNotContain("Warning")
        return jar
    }

    private fun rulesIn(jar: File): List<String> = ZipFile(jar).use { zip ->
        zip.entries().toList().filter { it.name.matches(Regex("META-INF/proguard/.+")) }
            .map { zip.getInputStream(it).reader().readText() }
    }

    private companion object {
        /** An app needs rules for its entry points and for its own serializable classes, and none for Riffle. */
        val OWN_RULES = """
            -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
            -dontwarn org.jetbrains.annotations.**,org.intellij.lang.annotations.**
            -keep class dev.riffle.samples.android.Scenes { public static <methods>; }
            -keep class dev.riffle.samples.android.Game { <fields>; }
        """.trimIndent()
    }
}
