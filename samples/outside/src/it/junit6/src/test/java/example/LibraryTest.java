package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.riffle.junit.ShuffledTest;
import dev.riffle.random.SeedScope;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.TestInfo;

class LibraryTest {
  private final List<String> fromField = List.copyOf(Library.names());

  @ShuffledTest
  void hasAllNames() {
    assertEquals(Set.of("a", "b", "c", "d"), Library.names());
  }

  @ShuffledTest(50)
  void fieldIsMadeInTheRepetitionsScope(TestInfo test) {
    String number = test.getDisplayName().split(" ")[1];
    try (var scope =
        SeedScope.open("example.LibraryTest#fieldIsMadeInTheRepetitionsScope#" + number)) {
      assertEquals(List.copyOf(Library.names()), fromField);
    }
  }
}
