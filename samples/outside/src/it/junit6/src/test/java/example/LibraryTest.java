package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.junit.ShuffledTest;
import dev.riffle.random.SeedScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInfo;

class LibraryTest {
  private static final List<List<String>> EXPECTED = new ArrayList<>();

  private final List<String> fromField = List.copyOf(Library.names());

  @ShuffledTest
  void hasAllNames() {
    assertEquals(Set.of("a", "b", "c", "d"), Library.names());
  }

  /** These are made out here, since a label within a repetition varies with it. */
  @BeforeAll
  static void replayEachRepetition() {
    for (int number = 1; number <= 50; number++) {
      try (var scope =
          SeedScope.open("example.LibraryTest#fieldIsMadeInTheRepetitionsScope#" + number)) {
        EXPECTED.add(List.copyOf(Library.names()));
      }
    }
  }

  @ShuffledTest(50)
  void fieldIsMadeInTheRepetitionsScope(TestInfo test) {
    int number = Integer.parseInt(test.getDisplayName().split(" ")[1]);
    assertEquals(EXPECTED.get(number - 1), fromField);
  }
}
