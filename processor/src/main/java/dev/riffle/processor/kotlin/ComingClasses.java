package dev.riffle.processor.kotlin;

import com.google.devtools.ksp.UtilsKt;
import com.google.devtools.ksp.symbol.KSFile;
import com.google.devtools.ksp.symbol.KSTypeReference;
import com.palantir.javapoet.ClassName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes that this round will generate. Types may hold each other's containers, so a name that
 * is about to be written is as good as resolved.
 */
public final class ComingClasses {
  private static final Pattern ERROR = Pattern.compile("<ERROR TYPE: ([\\w.$]+)");
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)(?:^|;)\\s*import\\s+([\\w.`$]+?)(\\.\\*)?(?:\\s+as\\s+([\\w`$]+))?(?=[\\s;/]|$)");

  /** The number of type parameters of each class, by its qualified name. */
  private final Map<String, Integer> classes;

  /** Whether a class whose arguments KSP does not show may be used without them. */
  private final boolean mayBeRaw;

  /** What each missing class may be called. It is null once the coming classes are known. */
  private final @Nullable List<List<String>> missing;

  private ComingClasses(
      Map<String, Integer> classes, boolean mayBeRaw, @Nullable List<List<String>> missing) {
    this.classes = classes;
    this.mayBeRaw = mayBeRaw;
    this.missing = missing;
  }

  static ComingClasses of(Map<String, Integer> classes, boolean mayBeRaw) {
    return new ComingClasses(classes, mayBeRaw, null);
  }

  /** Returns a stand-in that reads every missing class as Object, and notes its possible names. */
  static ComingClasses seeking(List<List<String>> missing) {
    return new ComingClasses(Map.of(), false, missing);
  }

  ClassName meantBy(KSTypeReference reference, int arguments) {
    List<String> names = possibleNames(reference);
    if (missing != null) {
      missing.add(names);
      return ClassName.OBJECT;
    }
    String found =
        names.stream()
            .filter(classes::containsKey)
            .findFirst()
            .orElseThrow(KspTypes.Unresolved::new);
    // Where KSP does not show the arguments, the next round has the class itself.
    if (!mayBeRaw && !Objects.equals(classes.get(found), arguments)) {
      throw new KspTypes.Unresolved();
    }
    int dot = found.lastIndexOf('.');
    return ClassName.get(found.substring(0, Math.max(dot, 0)), found.substring(dot + 1));
  }

  /** Lists names as Kotlin tries them: by an import, then in the file's package, then by a star. */
  private static List<String> possibleNames(KSTypeReference reference) {
    Matcher written = ERROR.matcher(reference.resolve().toString());
    KSFile file = UtilsKt.getContainingFile(reference);
    if (!written.find() || file == null) {
      return List.of();
    }
    String name = written.group(1);
    List<String> imported = new ArrayList<>();
    List<String> starred = new ArrayList<>();
    for (Matcher line = IMPORT.matcher(textOf(file)); line.find(); ) {
      String path = line.group(1).replace("`", "");
      String known =
          line.group(3) != null
              ? line.group(3).replace("`", "")
              : path.substring(path.lastIndexOf('.') + 1);
      if (line.group(2) != null) {
        starred.add(path + "." + name);
      } else if (known.equals(name)) {
        imported.add(path);
      }
    }
    if (name.contains(".")) {
      return List.of(name);
    }
    String own = file.getPackageName().asString();
    return !imported.isEmpty()
        ? imported
        : Stream.concat(Stream.of(own.isEmpty() ? name : own + "." + name), starred.stream())
            .toList();
  }

  /** Returns the text of a source file, since KSP does not give a file's imports. */
  private static String textOf(KSFile file) {
    try {
      return Files.readString(Path.of(file.getFilePath()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
