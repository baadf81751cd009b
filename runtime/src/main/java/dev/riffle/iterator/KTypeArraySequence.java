package dev.riffle.iterator;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import dev.riffle.api.OrderedSequence;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.json.JsonRefusals;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.State;
import dev.riffle.internal.serial.SaveForm;
import dev.riffle.processor.template.Template;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An ordered sequence of KType values that grows at either end, or anywhere between. Its array
 * doubles when it is full, or when it is over seven eighths full and runs out of room in one place
 * after another. Its maximum size is 2,147,483,639. Two sequences are equal if they have the same
 * elements in the same order.
 *
 * <pre>{@code
 * OrderedSequence.OfInt values = IntArraySequence.of(1, 2);
 * values.addLast(3);
 * int first = values.removeFirst(); // 1
 * }</pre>
 *
 * @param <KType> the type of the elements
 */
@Template
public final class KTypeArraySequence<KType> extends KTypeSequenceBase<KType>
    implements OrderedSequence<KType>, Serializable {
  private static final long serialVersionUID = 1;

  /** Creates an empty sequence. */
  public KTypeArraySequence() {}

  @JsonCreator
  KTypeArraySequence(KType[] values) {
    KTypeOutputs.backInserter(this).putAll(values);
  }

  /** Returns a sequence of the values. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <KType> KTypeArraySequence<KType> of(KType... values) {
    return new KTypeArraySequence<>(values);
  }

  @Override
  public int size() {
    return buffer.size();
  }

  @Override
  public KType get(int index) {
    return buffer.get(Objects.checkIndex(index, size()));
  }

  @Override
  public void set(int index, KType value) {
    buffer.set(Objects.checkIndex(index, size()), value);
  }

  @Override
  public void addLast(KType value) {
    buffer.append(value);
  }

  @Override
  public void insert(int index, KType value) {
    buffer.insert(Objects.checkIndex(index, size() + 1), value);
  }

  @Override
  public KType removeAt(int index) {
    return buffer.remove(Objects.checkIndex(index, size()));
  }

  @Override
  public KType removeFirst() {
    checkNotEmpty();
    return buffer.remove(0);
  }

  @Override
  public KType removeLast() {
    checkNotEmpty();
    return buffer.remove(size() - 1);
  }

  private void checkNotEmpty() {
    if (isEmpty()) {
      throw new NoSuchElementException("the sequence is empty");
    }
  }

  @Override
  public void clear() {
    buffer.clear();
  }

  @Override
  public void ensureCapacity(int capacity) {
    buffer.makeRoom(size(), Math.max(0, Sizes.check(capacity, Sizes.MAX) - size()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KTypeArraySequence<?> that
        && that.size() == size()
        && IntStream.range(0, size()).allMatch(i -> Elements.same(get(i), that.get(i)));
  }

  /** Returns the hash code that a JDK list of the elements has. */
  @Override
  public int hashCode() {
    int hash = 1;
    for (int i = 0; i < size(); i++) {
      hash = 31 * hash + Elements.hash(get(i));
    }
    return hash;
  }

  static SavedClass<KTypeArraySequence<?>> saved() {
    return new SavedClass<>(
        "KTypeArraySequence",
        KTypeArraySequence.class,
        KTypeArraySequence::save,
        KTypeArraySequence::restore);
  }

  static <KType> List<Object> olderProxies() {
    return List.of(new KTypeSequenceForm<KType>());
  }

  private Save save() {
    return new Save(
        "KTypeArraySequence", null, 0, new Entries(window().snapshot()), new State(size()));
  }

  @SuppressWarnings("unchecked")
  private static <KType> KTypeArraySequence<KType> restore(Save save) {
    save.checkFields(false, false);
    return new KTypeArraySequence<>((KType[]) save.elements());
  }

  private Object writeReplace() {
    return new SaveForm(SequenceSaver.INSTANCE, save());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a sequence can be read only through its serial proxy");
  }

  /** Keeps Jackson from passing over a property, which would leave the default in its place. */
  @JsonAnySetter
  @SuppressWarnings("DoNotCallSuggester")
  void refuseProperty(String name, Object value) {
    throw JsonRefusals.misreading(this, name);
  }
}
