package example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shrinks, optimizes and obfuscates programs with no rule for Riffle but those in its jars. */
class ShrinkingTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** Finds each container, deck, shuffle bag and sequence in ProGuard's list of what it kept. */
  private static final Pattern CONTAINER =
      Pattern.compile(
          "(?m)^dev\\.riffle\\.\\w+\\.(\\w*(Random(List|Set|SlotMap|Map)|Weighted(Bag|Map)|ShuffleBag|Deck|ArraySequence)) ->");

  @TempDir Path folder;

  private static String java(String classPath, String main, Object... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                main));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  private static File placeOf(Class<?> type) throws Exception {
    return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  private String shrunk(Class<?> main, String moreRules) throws Exception {
    var rules = new StringBuilder("-injars '" + placeOf(main) + "'\n");
    // The other programs are shrunk without Jackson, which Riffle's rules must not need.
    rules.append("-dontwarn example.JsonWriter*\n");
    for (File jar : List.of(placeOf(RandomCollection.class), placeOf(Randomness.class))) {
      rules.append("-injars '" + jar + "'(!META-INF/**,!module-info.class)\n");
      try (var zip = new ZipFile(jar)) {
        for (ZipEntry entry :
            zip.stream().filter(e -> e.getName().matches("META-INF/proguard/.+")).toList()) {
          rules.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    Path out = Files.createTempDirectory(folder, "out").resolve("shrunk.jar");
    rules.append("-outjars '" + out + "'\n-printmapping '" + folder.resolve("mapping") + "'\n");
    rules.append("-libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)\n");
    rules.append(moreRules);
    rules.append(
        "-keep class " + main.getName() + " { public static void main(java.lang.String[]); }");
    String log =
        java(
            CLASS_PATH,
            "proguard.ProGuard",
            "@" + Files.writeString(folder.resolve("rules"), rules));
    assertFalse(log.contains("Warning"), log);
    return out.toString();
  }

  @Test
  void smallProgramRunsWithoutWhatItDoesNotUse() throws Exception {
    String jar = shrunk(Small.class, "");
    assertTrue(java(jar, Small.class.getName()).matches("[01]\\.5"));
    String kept = Files.readString(folder.resolve("mapping"));
    assertEquals(
        List.of("DoubleRandomSet"),
        CONTAINER.matcher(kept).results().map(match -> match.group(1)).toList());
    for (String unused :
        List.of("CollectionView", "Reservoir", "NormalDistribution", "kotlin", "junit", "python")) {
      assertFalse(kept.contains(unused), unused);
    }
    Path other = Path.of(System.getProperty("riffle.fixtures"), "v4/IntRandomList.ser");
    String refusal = java(jar, Small.class.getName(), other);
    assertTrue(refusal.contains("IntRandomList. A program that was shrunk"), refusal);
    jar = shrunk(Small.class, "-keep class dev.riffle.container.IntRandomList\n");
    assertEquals(
        java(CLASS_PATH, Small.class.getName(), other), java(jar, Small.class.getName(), other));
  }

  @Test
  void jacksonWritesReadsAndRefusesAsInTheWholeProgram() throws Exception {
    String main = JsonWriter.class.getName();
    String expected = java(CLASS_PATH, main);
    assertTrue(expected.startsWith("[4] [4]") && expected.contains("refused refused"), expected);
    var rules = new StringBuilder();
    var libraries = new StringBuilder();
    for (Class<?> type : List.of(ObjectMapper.class, JsonParser.class, JsonValue.class)) {
      rules.append("-libraryjars '" + placeOf(type) + "'(!META-INF/**,!module-info.class)\n");
      libraries.append(File.pathSeparator).append(placeOf(type));
    }
    assertEquals(expected, java(shrunk(JsonWriter.class, rules.toString()) + libraries, main));
  }

  @Test
  void shrunkAndWholeProgramsOpenEachOthersData() throws Exception {
    String main = Saver.class.getName();
    Path whole = folder.resolve("whole");
    Path small = folder.resolve("small");
    String expected = java(CLASS_PATH, main, whole, whole);
    assertTrue(expected.contains("NormalDistribution(1.0, 2.0, LIBCXX)"), expected);
    String shrunk = shrunk(Saver.class, "");
    assertEquals(
        List.of(expected, expected), java(shrunk, main, small, whole, small).lines().toList());
    List<Object> old = new ArrayList<>(List.of(folder.resolve("unused")));
    for (String name :
        List.of(
            "v1/SplitMix64",
            "v1/LongArraySequence",
            "v1/NormalDistribution",
            "v3/IntRandomList",
            "v3/IntReservoir",
            "v3/ShuffleBag")) {
      old.add(Path.of(System.getProperty("riffle.fixtures"), name + ".ser"));
    }
    assertEquals(java(CLASS_PATH, main, old.toArray()), java(shrunk, main, old.toArray()));
    assertEquals(expected, java(CLASS_PATH, main, whole, small));
  }
}
