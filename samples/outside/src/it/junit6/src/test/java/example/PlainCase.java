package example;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A suite that knows nothing of Riffle. Each test fails on purpose, with the orders that it saw.
 */
class PlainCase {
  private final String fromField = orders();

  static String orders() {
    return Stream.generate(Library::names).limit(8).toList().toString();
  }

  @Test
  void earlier() {
    fail("earlier saw " + orders());
  }

  @Test
  void reliesOnAnOrder() {
    fail("plain saw " + fromField + orders());
  }
}
