package example;

import dev.riffle.container.DoubleRandomSet;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;

/** Uses one container. Given a file, it tells why it cannot open that. */
public final class Small {
  private Small() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    if (args.length == 0) {
      System.out.println(DoubleRandomSet.of(0.5, 1.5).copy().pick());
      return;
    }
    try (var in = new ObjectInputStream(new FileInputStream(args[0]))) {
      System.out.println(in.readObject());
    } catch (InvalidObjectException e) {
      System.out.println(e.getMessage());
    }
  }
}
