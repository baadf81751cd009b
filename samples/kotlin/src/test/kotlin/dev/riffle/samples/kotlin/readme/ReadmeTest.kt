package dev.riffle.samples.kotlin.readme

import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream

class ReadmeTest {
    @Test
    fun `the program prints what the README shows`() {
        val printed = ByteArrayOutputStream()
        val console = System.out
        System.setOut(PrintStream(printed))
        try {
            main()
        } finally {
            System.setOut(console)
        }
        assertThat(File("../../README.md").readText()).containsIgnoringNewLines("```text$printed```")
    }
}
