package dev.riffle;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import dev.riffle.container.Deck;
import dev.riffle.container.Slots;
import dev.riffle.random.Randomness;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever Kotlin can do with one container, it can with all. The containers are found by a scan.
 */
class KotlinVerbsOnEveryContainerTest {
  private static final List<Method> DSL =
      publicClasses("dev.riffle.kotlin")
          .flatMap(type -> Arrays.stream(type.getMethods()))
          .filter(method -> Modifier.isStatic(method.getModifiers()))
          .toList();

  private static Stream<Class<?>> publicClasses(String name) {
    try {
      return ClassPath.from(Slots.class.getClassLoader()).getTopLevelClasses(name).stream()
          .filter(info -> !info.getName().contains("KType"))
          .<Class<?>>map(ClassPath.ClassInfo::load)
          .filter(type -> Modifier.isPublic(type.getModifiers()))
          .filter(
              type ->
                  type.getProtectionDomain()
                      .getCodeSource()
                      .equals(Slots.class.getProtectionDomain().getCodeSource()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<Class<?>> containers() {
    return publicClasses("dev.riffle.container").filter(type -> type.getConstructors().length > 0);
  }

  /**
   * Each row has a function, the class of its last parameter, and the containers that lack it. A
   * deck is a list, on which the standard library's picks with a generator are right.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          picks        ;           ;
          copy         ; long      ;
          random       ; Random    ; ShuffleBag|Deck
          randomOrNull ;           ; ShuffleBag
          randomOrNull ; Random    ; ShuffleBag|Deck
          drawOrNull   ;           ; ShuffleBag
          draws        ;           ; ShuffleBag
          pick         ; Random    ; ShuffleBag|Deck|RandomMap
          pickOrNull   ; Function1 ; ShuffleBag|Deck|RandomMap
          drawOrNull   ; Function1 ; ShuffleBag|Deck|RandomMap
          plusAssign   ; Pair      ; List|Deck|Set|SlotMap|ShuffleBag|^RandomMap
          add          ; Number    ; List|Deck|Set|Map|ShuffleBag
          setWeight    ; Number    ; List|Deck|Set|Map|ShuffleBag
          put          ; Number    ; List|Deck|Set|SlotMap|Bag|RandomMap
          set          ; Number    ; List|Deck|Set|SlotMap|Bag|RandomMap
          """)
  void verbIsOnEveryContainerForWhichItMakesSense(String verb, String last, String senseless) {
    assertThat(containers())
        .hasSize(29)
        .allSatisfy(
            type ->
                assertThat(has(type, verb, last))
                    .as("%s on %s", verb, type)
                    .isEqualTo(
                        senseless == null
                            || !type.getSimpleName().matches(".*(" + senseless + ").*")));
  }

  private static boolean has(Class<?> type, String verb, String last) {
    return DSL.stream()
        .filter(method -> method.getName().equals(verb))
        .map(Method::getParameterTypes)
        .filter(types -> types[0].isAssignableFrom(type))
        .anyMatch(
            types ->
                last == null
                    ? types.length == 1
                    : types[types.length - 1].getSimpleName().equals(last));
  }

  /** The standard library has these for what is a JDK collection or map. */
  @ParameterizedTest
  @MethodSource("containers")
  void othersHaveTheOperatorsOfACollection(Class<?> type) {
    boolean ofTheJdk =
        java.util.Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type);
    assertThat(List.of("getSize", "isNotEmpty", "plusAssign", "minusAssign"))
        .allMatch(
            verb ->
                ofTheJdk
                    || DSL.stream()
                        .anyMatch(
                            method ->
                                method.getName().equals(verb)
                                    && method.getParameterTypes()[0].isAssignableFrom(type)));
  }

  @ParameterizedTest
  @MethodSource("containers")
  void everyWayToMakeOneTakesASeedOrASource(Class<?> type) {
    String name = type.getSimpleName();
    String conversion = type == Deck.class ? "toShuffledDeck" : "to" + name;
    List<Method> makers =
        DSL.stream()
            .filter(method -> method.getReturnType() == type && !method.isSynthetic())
            // The classes themselves have copy(Randomness).
            .filter(method -> !method.getName().equals("copy"))
            .toList();
    assertThat(makers.stream().map(Method::getName))
        .contains(
            conversion,
            Character.toLowerCase(name.charAt(0)) + name.substring(1) + "Of",
            name.matches(".*ShuffleBag|Deck") ? conversion : "build" + name);
    for (Method maker : makers) {
      List<Class<?>> parameters =
          makers.stream()
              .filter(other -> other.getName().equals(maker.getName()))
              .filter(
                  other ->
                      !maker.getName().startsWith("to")
                          || other.getParameterTypes()[0] == maker.getParameterTypes()[0])
              .flatMap(other -> Arrays.stream(other.getParameterTypes()))
              .toList();
      assertThat(parameters)
          .as("%s", maker)
          .contains(Randomness.class)
          .containsAnyOf(long.class, Long.class);
    }
  }
}
