package dev.riffle.kotlin.save;

import dev.riffle.container.serial.OldContainerLayout;
import dev.riffle.container.serial.OldShuffleBagLayout;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.serial.OldReservoirLayout;
import dev.riffle.internal.serial.SerialInput;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads version 1 of the field {@code state}: a digest that no longer has a use, a colon, and in
 * Base64 the object's Java form without its entries. The stream's proxies would expect the entries,
 * and its generated class may have been renamed, so stand-ins take their places.
 */
final class FirstVersionState extends SerializedGenerators.CheckingInput {
  private static final String FACTORY = "$SerialFactory";

  private @Nullable String factoryName;

  private FirstVersionState(byte[] bytes) throws IOException {
    super(bytes);
  }

  /** Returns whether a text has this version. Later ones have no colon. */
  static boolean matches(String text) {
    return text.indexOf(':') >= 0;
  }

  static StoredState parse(String text) throws IOException, ClassNotFoundException {
    byte[] bytes = Base64.getDecoder().decode(text.substring(text.indexOf(':') + 1));
    var stream = new FirstVersionState(bytes);
    if (!(stream.readOnlyObject() instanceof Save save)) {
      throw new InvalidObjectException("it is the state of no container, reservoir or shuffle bag");
    }
    return new StoredState(
        save.kind(), stream.factoryName, Objects.requireNonNull(save.state()), new long[0]);
  }

  @Override
  protected ObjectStreamClass readClassDescriptor() throws IOException, ClassNotFoundException {
    ObjectStreamClass stored = super.readClassDescriptor();
    if (stored.getName().endsWith(FACTORY)) {
      factoryName = stored.getName();
      return ObjectStreamClass.lookup(FactoryStandIn.class);
    }
    return switch (stored.getName()) {
      case "dev.riffle.container.SerialForm" -> ObjectStreamClass.lookup(ContainerStandIn.class);
      case "dev.riffle.container.ShuffleBagForm", "dev.riffle.sampling.SamplingForm" ->
          ObjectStreamClass.lookup(ProxyStandIn.class);
      default -> stored;
    };
  }

  /** Returns the kind of a generated container, with which its name ends. */
  private String generatedKind() {
    String name = Objects.requireNonNull(factoryName, "the kind is missing");
    return List.of("RandomList", "RandomSet", "WeightedBag").stream()
        .filter(kind -> name.endsWith(kind + FACTORY))
        .findAny()
        .orElseThrow(() -> new IllegalArgumentException(name + " makes no container"));
  }

  private static final class FactoryStandIn implements Serializable {
    private static final long serialVersionUID = 1;
  }

  private static final class ContainerStandIn implements Serializable {
    private static final long serialVersionUID = 1;

    private transient @Nullable Save save;

    private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
      SerialInput.read(
          stream,
          OldContainerLayout.LAST_VERSION,
          in -> {
            String kind =
                in.readObject() instanceof String name
                    ? name
                    : ((FirstVersionState) stream).generatedKind();
            save = OldContainerLayout.read(kind, null, in, false);
          });
    }

    private @Nullable Object readResolve() {
      return save;
    }
  }

  private static final class ProxyStandIn extends SerialProxy {
    private static final long serialVersionUID = 1;

    @Override
    protected int version() {
      return OldReservoirLayout.LAST_VERSION;
    }

    @Override
    protected Object read(String kind, SerialInput in) throws IOException, ClassNotFoundException {
      return kind.endsWith("ShuffleBag")
          ? OldShuffleBagLayout.read(kind, in, false)
          : OldReservoirLayout.read(kind, in, false);
    }
  }
}
