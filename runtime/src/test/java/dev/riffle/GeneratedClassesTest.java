package dev.riffle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.riffle.api.RandomCollection;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the bytecode of what the templates became. */
class GeneratedClassesTest {
  private static final Pattern PRIMITIVE_FORM =
      Pattern.compile("(Of|Uniform|^)(Int|Long|Double|Real)(?![a-z])");
  private static final Pattern CLASS = Pattern.compile("(?:class|interface) [a-z.]+([\\w$]+)");
  private static final Pattern METHOD = Pattern.compile("([\\w$]+|static \\{})[(;]");
  private static final Pattern BOXING =
      Pattern.compile("java/lang/(Integer|Long|Double)\\.(valueOf|intValue|longValue|doubleValue)");

  private static <T> List<T> read(Predicate<String> name, Function<Path, T> reader)
      throws Exception {
    List<T> results = new ArrayList<>();
    for (Class<?> anchor : List.of(RandomCollection.class, Randomness.class)) {
      Path location = Path.of(anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (var jar = Files.isDirectory(location) ? null : FileSystems.newFileSystem(location);
          Stream<Path> files = Files.walk(jar == null ? location : jar.getPath("/"))) {
        files
            .filter(
                file ->
                    file.toString().endsWith(".class") && name.test(file.getFileName().toString()))
            .forEach(file -> results.add(reader.apply(file)));
      }
    }
    return results;
  }

  private static List<String> disassemble(Predicate<String> name) throws Exception {
    List<String> files = read(name, file -> file.toUri().toString());
    var text = new StringWriter();
    var out = new PrintWriter(text);
    // One call takes all the files, since javap is slow to start.
    String[] arguments =
        Stream.concat(Stream.of("-c", "-p"), files.stream()).toArray(String[]::new);
    assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments)).isZero();
    List<String> listings = List.of(text.toString().split("(?m)^(?=Compiled from)"));
    assertThat(listings).hasSameSizeAs(files);
    return listings;
  }

  private static boolean mentionsTemplate(Path file) {
    try {
      return Files.readString(file, StandardCharsets.ISO_8859_1).contains("KType");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Names each method that boxes or unboxes, as in {@code IntWeightedMap.valueAt}. */
  private static Stream<String> boxingMethods(List<String> listings) {
    return listings.stream()
        .flatMap(
            listing ->
                Arrays.stream(listing.split("\\R\\R"))
                    .filter(method -> BOXING.matcher(method).find())
                    .map(method -> nameIn(listing, CLASS) + "." + nameIn(method, METHOD)));
  }

  private static String nameIn(String listing, Pattern name) {
    return name.matcher(listing).results().findFirst().orElseThrow().group(1);
  }

  @Test
  void primitiveFormsNeverBox() throws Exception {
    // Kotlin's nullable results and sequences box by nature; its other paths have an allocation
    // test.
    List<String> listings =
        disassemble(name -> PRIMITIVE_FORM.matcher(name).find() && !name.matches(".*(Boxed|Kt).*"));
    assertThat(listings)
        .hasSizeGreaterThan(20)
        .allMatch(listing -> listing.contains("Compiled from"));
    // These methods serve a map's boxed view, and take or give a key or weight that it has boxed.
    Stream<String> ofBoxedViews =
        Stream.of(
                "MapContainer.append",
                "WeightedMap.insert",
                "WeightedMap.interimValue",
                "WeightedMap.setValueAt",
                "WeightedMap.valueAt")
            .flatMap(method -> Stream.of("Int" + method, "Long" + method, "Double" + method));
    assertThat(boxingMethods(listings)).containsExactlyInAnyOrderElementsOf(ofBoxedViews.toList());
  }

  @Test
  void thatCheckDoesSeeTheBoxingInBoxedViews() throws Exception {
    assertThat(boxingMethods(disassemble(name -> name.startsWith("IntBoxedView")))).isNotEmpty();
  }

  @Test
  void nothingThatShipsMentionsATemplate() throws Exception {
    assertThat(
            read(
                name -> !name.contains("KType"),
                file -> mentionsTemplate(file) ? file.toString() : ""))
        .containsOnly("");
  }
}
