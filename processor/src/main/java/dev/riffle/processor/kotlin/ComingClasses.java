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

  /**
   * The number of type parameters of each class, by its qualified name. It is null while they are
   * sought.
   */
  private final @Nullable Map<String, Integer> classes;

  /** Whether a class whose arguments KSP does not show may be used without them. */
  private final boolean mayBeRaw;

  public ComingClasses(@Nullable Map<String, Integer> classes, boolean mayBeRaw) {
    this.classes = classes;
    this.mayBeRaw = mayBeRaw;
  }

  /** Finds a name as Kotlin does: by an import, then in the file's own package, then by a star. */
  ClassName meantBy(KSTypeReference reference, int arguments) {
    if (classes == null) {
      return ClassName.OBJECT;
    }
    Matcher written = ERROR.matcher(reference.resolve().toString());
    KSFile file = UtilsKt.getContainingFile(reference);
    if (!written.find() || file == null) {
      throw new KspTypes.Unresolved();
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
    String own = file.getPackageName().asString();
    Stream<String> candidates =
        name.contains(".")
            ? Stream.of(name)
            : !imported.isEmpty()
                ? imported.stream()
                : Stream.concat(
                    Stream.of(own.isEmpty() ? name : own + "." + name), starred.stream());
    String found =
        candidates.filter(classes::containsKey).findFirst().orElseThrow(KspTypes.Unresolved::new);
    // Where KSP does not show the arguments, the next round has the class itself.
    if (!mayBeRaw && !Objects.equals(classes.get(found), arguments)) {
      throw new KspTypes.Unresolved();
    }
    int dot = found.lastIndexOf('.');
    return ClassName.get(found.substring(0, Math.max(dot, 0)), found.substring(dot + 1));
  }

  /** KSP does not give a file's imports. */
  private static String textOf(KSFile file) {
    try {
      return Files.readString(Path.of(file.getFilePath()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
