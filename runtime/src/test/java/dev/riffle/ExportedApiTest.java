package dev.riffle;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExportedApiTest {
  private static final Pattern EXPORTED =
      Pattern.compile("dev\\.riffle\\.(?!internal|testing|domain|processor|kotlin)[a-z]+");
  private static final Pattern UNEXPORTED =
      Pattern.compile("dev\\.riffle\\.(internal|[a-z]+\\.[a-z]+)\\.[A-Z]");

  /** Returns the declarations that a program can see of a class. */
  private static Stream<String> declarations(Class<?> type) {
    return Stream.of(
            Stream.ofNullable(type.getGenericSuperclass())
                .map(parent -> type + " extends " + parent),
            Arrays.stream(type.getGenericInterfaces())
                .map(parent -> type + " implements " + parent),
            Arrays.stream(type.getDeclaredMethods())
                .filter(m -> !m.isSynthetic())
                .map(m -> m.toGenericString()),
            Arrays.stream(type.getDeclaredConstructors()).map(c -> c.toGenericString()),
            Arrays.stream(type.getDeclaredFields()).map(f -> f.toGenericString()))
        .flatMap(lines -> lines)
        .filter(line -> line.matches("(public|protected|class|interface) .*"));
  }

  @Test
  void noSignatureNamesATypeThatIsNotExported() throws IOException {
    List<String> declarations =
        ClassPath.from(getClass().getClassLoader())
            .getTopLevelClassesRecursive("dev.riffle")
            .stream()
            .filter(info -> EXPORTED.matcher(info.getPackageName()).matches())
            .filter(info -> !info.getName().contains("KType"))
            .map(ClassPath.ClassInfo::load)
            .flatMap(
                type -> Stream.concat(Stream.of(type), Arrays.stream(type.getDeclaredClasses())))
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .flatMap(ExportedApiTest::declarations)
            .toList();
    assertThat(declarations).hasSizeGreaterThan(1000);
    assertThat(declarations.stream().filter(UNEXPORTED.asPredicate()))
        .as("generated code was compiled against this one superclass")
        .singleElement()
        .asString()
        .startsWith("class dev.riffle.container.Columns extends");
  }
}
