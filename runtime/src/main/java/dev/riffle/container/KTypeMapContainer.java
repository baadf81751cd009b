package dev.riffle.container;

import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.riffle.container.boxed.KTypeBoxedKeys;
import dev.riffle.container.boxed.SlotCollection;
import dev.riffle.container.boxed.SlotSet;
import dev.riffle.container.storage.BulkAdd;
import dev.riffle.container.storage.KTypeStore;
import dev.riffle.container.storage.KeyIndex;
import dev.riffle.container.storage.Parts;
import dev.riffle.container.storage.Weights;
import dev.riffle.container.traversal.SlotIterator;
import dev.riffle.internal.Elements;
import dev.riffle.internal.Rollback;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Boxed;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.PublicForObjects;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.io.Serializable;
import java.util.AbstractMap.SimpleEntry;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The base class of the maps with KType keys. Programs have no use for its name: it is public
 * because compilers infer it as the common type of two maps.
 *
 * @param <KType> the type of the keys
 * @param <V> the type of the values
 * @hidden
 */
@Template
public abstract class KTypeMapContainer<KType, V> extends Slots {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial")
  final KTypeStore<KType> keys = new KTypeStore<>();

  @SuppressWarnings("serial")
  final KeyIndex index = new KeyIndex();

  KTypeMapContainer(Randomness randomness) {
    super(randomness);
  }

  abstract V valueAt(int slot);

  /** Gives a slot a value that is not null, or refuses it. */
  abstract void setValueAt(int slot, V value);

  /** Adds a new key, at a random place or, within a bulk add, at the end. Its value is not null. */
  abstract void insert(KType key, int hash, V value, boolean atEnd);

  /**
   * Returns a value that slots must get before a bulk change gives them their new ones, or null.
   * With the old weights out of the way, only the final total decides whether the new ones fit.
   */
  @Nullable V interimValue() {
    return null;
  }

  @Override
  Parts parts() {
    return new Parts(random, counter, keys).with(index);
  }

  final int hash(KType key) {
    return index.hash(keys.bits(Elements.checked(key)));
  }

  /** Returns the slot of any object, or -1. */
  final int slotOf(@Nullable Object key) {
    return KTypeBoxedKeys.find(keys, index, key);
  }

  private @Boxed KType keyAt(int slot) {
    return KTypeBoxedKeys.at(keys, slot);
  }

  /** Returns an immutable copy of the entry in a slot. */
  final Map.Entry<KType, V> entryAt(int slot) {
    return new SimpleImmutableEntry<>(keyAt(slot), valueAt(slot));
  }

  final @Nullable V valueOrNull(int slot) {
    return slot < 0 ? null : valueAt(slot);
  }

  /** Gives a key a value, and returns the one that it had, or null. */
  final @Nullable V exchange(KType key, V value) {
    Elements.checked(value);
    int hash = hash(key);
    int slot = keys.find(index, key, hash);
    if (slot < 0) {
      insert(key, hash, value, false);
      return null;
    }
    return replaceAt(slot, value);
  }

  private V replaceAt(int slot, V value) {
    V old = valueAt(slot);
    setValueAt(slot, value);
    return old;
  }

  /** Removes the entry in a slot and returns its value, or returns null for -1. */
  final @Nullable V removeOrNull(int slot) {
    V old = valueOrNull(slot);
    if (slot >= 0) {
      removeAt(slot);
    }
    return old;
  }

  /** Returns whether a key is there. */
  public final boolean containsKey(@AsElement @Nullable Object key) {
    return keys.find(index, key) >= 0;
  }

  /** Returns the keys, in the order of a traversal. */
  @Only(PRIMITIVES)
  public final Stream<KType> keys() {
    IntStream slots = slotStream();
    return slots.mapToObj(keys::get);
  }

  /** Returns the slots in the order of the storage, since a traversal would change the next one. */
  private IntStream allSlots() {
    return IntStream.range(0, size());
  }

  /** Returns whether a key has the value. It takes linear time. */
  @PublicForObjects
  public final boolean containsValue(@Nullable Object value) {
    return allSlots().anyMatch(slot -> Elements.same(valueAt(slot), value));
  }

  /** Puts all of the entries, or none if one is refused. */
  @PublicForObjects
  public final void putAll(Map<? extends KType, ? extends V> other) {
    List<Map.Entry<KType, V>> entries = new ArrayList<>(other.size());
    for (Map.Entry<? extends @Boxed KType, ? extends V> entry : other.entrySet()) {
      entries.add(
          Map.entry(
              Elements.<@Boxed KType>checked(entry.getKey()), Elements.checked(entry.getValue())));
    }
    int before = size();
    var undo = new UndoLog();
    try (var bulk = new BulkAdd(parts())) {
      V interim = interimValue();
      for (int i = 0; interim != null && i < entries.size(); i++) {
        int slot = slotOf(entries.get(i).getKey());
        if (slot >= 0) {
          undo.replace(slot, interim);
        }
      }
      for (Map.Entry<KType, V> entry : entries) {
        append(entry, before, undo);
      }
      bulk.commit();
    } catch (Throwable e) {
      undo.putBack(e);
      throw e;
    }
  }

  private void append(Map.Entry<KType, V> entry, int sizeBefore, UndoLog undo) {
    KType key = entry.getKey();
    int hash = hash(key);
    int slot = keys.find(index, key, hash);
    if (slot < 0) {
      insert(key, hash, entry.getValue(), true);
    } else if (slot < sizeBefore) {
      undo.replace(slot, entry.getValue());
    } else {
      setValueAt(slot, entry.getValue());
    }
  }

  /** Replaces all of the values, or none if the function fails or a result is refused. */
  @PublicForObjects
  public final void replaceAll(BiFunction<? super KType, ? super V, ? extends V> function) {
    Objects.requireNonNull(function, "function");
    List<Change<V>> changes = new ArrayList<>(size());
    for (SlotIterator slotIterator = new SlotIterator(parts()).toTheEnd();
        slotIterator.hasNext(); ) {
      int slot = slotIterator.nextInt();
      changes.add(
          new Change<V>(slot, Elements.checked(function.apply(keyAt(slot), valueAt(slot)))));
    }
    var undo = new UndoLog();
    try {
      V interim = interimValue();
      for (int slot = 0; interim != null && slot < size(); slot++) {
        undo.replace(slot, interim);
      }
      for (Change<V> change : changes) {
        undo.replace(change.slot, change.value);
      }
    } catch (Throwable e) {
      undo.putBack(e);
      throw e;
    }
  }

  private record Change<V>(int slot, V value) {}

  /** Replaces values as part of a bulk change, and notes the old ones in case that fails. */
  private final class UndoLog {
    private final List<Change<V>> old = new ArrayList<>();
    private final @Nullable Weights weights = weights();
    private final Weights.@Nullable Progress progress = weights == null ? null : weights.progress();

    void replace(int slot, V value) {
      old.add(new Change<V>(slot, replaceAt(slot, value)));
    }

    void putBack(Throwable failure) {
      Rollback.undo(old.size(), i -> setValueAt(old.get(i).slot, old.get(i).value), failure);
      if (weights != null && progress != null) {
        weights.resume(progress);
      }
    }
  }

  /** Returns a live view of the keys. */
  @PublicForObjects
  public final Set<KType> keySet() {
    return new SlotSet<>(parts(), this::keyAt, this::slotOf);
  }

  /** Returns a live view of the values. */
  @PublicForObjects
  public final Collection<V> values() {
    return new SlotCollection<>(parts(), this::valueAt);
  }

  /** Returns a live view of the entries. */
  @PublicForObjects
  public final Set<Map.Entry<KType, V>> entrySet() {
    return new SlotSet<>(parts(), LiveEntry::new, this::slotOfEntry);
  }

  private int slotOfEntry(@Nullable Object candidate) {
    if (!(candidate instanceof Map.Entry<?, ?> entry)) {
      return -1;
    }
    int slot = slotOf(entry.getKey());
    return slot >= 0 && Elements.same(valueAt(slot), entry.getValue()) ? slot : -1;
  }

  /** Returns whether a JDK map has the same entries. */
  final boolean sameEntries(@Nullable Object other) {
    if (!(other instanceof Map<?, ?> that) || that.size() != size()) {
      return false;
    }
    try {
      return allSlots().allMatch(slot -> Elements.same(valueAt(slot), that.get(keyAt(slot))));
    } catch (ClassCastException e) {
      // A sorted map of other keys says so in this way.
      return false;
    }
  }

  /** Returns this map as a JDK map. */
  @Only(PRIMITIVES)
  abstract Map<KType, V> boxed();

  @Only(PRIMITIVES)
  @JsonValue
  final JsonEntries<KType, V> toJson() {
    return new JsonEntries<@Boxed KType, V>(boxed());
  }

  /** Returns whether another map of any class has the same entries. */
  @Only(OBJECT)
  @Override
  public final boolean equals(@Nullable Object other) {
    return sameEntries(other);
  }

  /** Returns whether another map with KType keys has the same entries. */
  @Only(PRIMITIVES)
  @PrimitiveName("equals")
  public final boolean primitiveEquals(@Nullable Object other) {
    return other instanceof KTypeMapContainer<?, ?> that && sameEntries(that.boxed());
  }

  /** Returns the hash code that a JDK map of the entries has. */
  @Override
  public final int hashCode() {
    return allSlots().map(slot -> entryAt(slot).hashCode()).sum();
  }

  /** Lists the entries in a random order, with no effect on any later order. */
  @Override
  public final String toString() {
    return text("{", "}");
  }

  @Override
  final String textAt(int slot) {
    return String.join("=", shown(keyAt(slot)), shown(valueAt(slot)));
  }

  private String shown(Object keyOrValue) {
    return isThis(keyOrValue) ? "(this Map)" : keyOrValue.toString();
  }

  @Only(OBJECT)
  @SuppressWarnings("ReferenceEquality")
  private boolean isThis(Object keyOrValue) {
    return keyOrValue == this;
  }

  @Only(PRIMITIVES)
  @PrimitiveName("isThis")
  @SuppressWarnings({"ReferenceEquality", "UnusedMethod"})
  private boolean isThisOrItsView(Object keyOrValue) {
    return keyOrValue == this
        || (keyOrValue instanceof KTypeBoxedMap<?, ?> view && view.map() == this);
  }

  /** An entry of a traversal. It follows its key, and keeps its last value once that has gone. */
  private final class LiveEntry implements Map.Entry<KType, V>, Serializable {
    private static final long serialVersionUID = 1;

    private final transient @Boxed KType key;
    private final int firstSlot;
    private final int modCount = counter.modCount;
    private transient V last;

    LiveEntry(int slot) {
      key = keyAt(slot);
      firstSlot = slot;
      last = valueAt(slot);
    }

    private int slot() {
      return modCount == counter.modCount ? firstSlot : slotOf(key);
    }

    @Override
    public @Boxed KType getKey() {
      return key;
    }

    @Override
    public V getValue() {
      int slot = slot();
      last = slot < 0 ? last : valueAt(slot);
      return last;
    }

    @Override
    public V setValue(V value) {
      int slot = slot();
      if (slot < 0) {
        throw new IllegalStateException("the key " + key + " has been removed");
      }
      V old = replaceAt(slot, Elements.checked(value));
      last = value;
      return old;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return writeReplace().equals(other);
    }

    @Override
    public int hashCode() {
      return writeReplace().hashCode();
    }

    @Override
    public String toString() {
      return writeReplace().toString();
    }

    private Object writeReplace() {
      return new SimpleEntry<>(this);
    }
  }
}
