package dev.riffle.processor.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.SourceVersion;

/** Says which names Java source can hold, and finds others for those that it cannot. */
public final class JavaNames {
  private static final Set<String> NOT_FOR_TYPES =
      Set.of("permits", "record", "sealed", "var", "yield");

  private JavaNames() {}

  /** Returns whether a variable or a method can have a name. */
  public static boolean isLegal(String name) {
    return SourceVersion.isIdentifier(name) && !SourceVersion.isKeyword(name);
  }

  public static boolean isLegalForType(String name) {
    return isLegal(name) && !NOT_FOR_TYPES.contains(name);
  }

  public static boolean isLegalForPackage(String name) {
    return name.isEmpty() || SourceVersion.isName(name);
  }

  /** Returns the name as it follows "get" or "set". Kotlin changes no letter outside ASCII. */
  public static String capitalized(String name) {
    char first = name.charAt(0);
    return first >= 'a' && first <= 'z' ? Character.toUpperCase(first) + name.substring(1) : name;
  }

  /**
   * Returns a distinct name for each wanted one. An allowed name stays as it is, unless an earlier
   * one equals it. Any other name is made into an identifier, and gets underscores until it is
   * free.
   */
  public static List<String> distinct(List<String> wishes, Predicate<String> isAllowed) {
    Set<String> taken = new HashSet<>(wishes);
    List<String> names = new ArrayList<>();
    for (String wish : wishes) {
      String name = wish;
      if (!isAllowed.test(wish) || names.contains(wish)) {
        name = SourceVersion.isIdentifier(wish) ? wish : "_" + wish.replaceAll("\\W", "_");
        while (!isAllowed.test(name) || !taken.add(name)) {
          name += "_";
        }
      }
      names.add(name);
    }
    return names;
  }
}
