package dev.riffle.container.storage;

import static dev.riffle.api.ExecutionPolicy.SEQUENTIAL;
import static dev.riffle.processor.template.Specialization.OBJECT;
import static dev.riffle.processor.template.Specialization.PRIMITIVES;

import dev.riffle.algorithm.internal.KTypeFisherYates;
import dev.riffle.algorithm.internal.KTypeShuffle;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.AsElement;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import dev.riffle.random.internal.RandomSource;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The KType value of each slot, in one array.
 *
 * @param <KType> the type of the elements
 */
@Template
public class KTypeStore<KType> implements UntypedStore {
  private KType[] values = KTypeArrayFactory.empty();

  @Only(OBJECT)
  private boolean secretText;

  public KType get(int slot) {
    return values[slot];
  }

  public void set(int slot, KType value) {
    values[slot] = value;
  }

  /** Puts a value at a place, and the element from there in the free slot {@code last}. */
  public void insert(int last, int place, KType value) {
    values[last] = values[place];
    values[place] = value;
  }

  /** Inserts a new key into this store and into its index. If the index fails, nothing changes. */
  public void insert(int last, int place, KType key, KeyIndex index, int hash) {
    set(last, key);
    index.insert(this, last, place, hash);
    swap(last, place);
  }

  @Override
  public void remove(int slot, int last) {
    values[slot] = values[last];
    Elements.release(values, last);
  }

  @Override
  public void swap(int i, int j) {
    KTypeFisherYates.swap(values, i, j);
  }

  @Override
  public void shuffle(int done, int size, RandomSource engine) {
    KTypeShuffle.shuffle(SEQUENTIAL, values, 0, done, size, engine);
  }

  @Override
  public void resize(int capacity) {
    values = Arrays.copyOf(values, capacity);
  }

  @Override
  public void release(int from, int to) {
    Elements.release(values, from, to);
  }

  /** Puts a range of an array in the slots from {@code slot} on. */
  public void setAll(int slot, KType[] source, int from, int to) {
    System.arraycopy(source, from, values, slot, to - from);
  }

  /** Returns the elements in the first slots. */
  public KType[] toArray(int count) {
    return Arrays.copyOf(values, count);
  }

  /** Returns the elements in some slots. It may write them over the array of slots. */
  public KType[] gather(int[] slots) {
    KType[] result = Elements.roomFor(slots, values);
    for (int i = 0; i < slots.length; i++) {
      result[i] = get(slots[i]);
    }
    return result;
  }

  /**
   * Gathers elements, and returns them as the public methods do: objects in a list, and primitives
   * in an array.
   */
  public final @Several List<KType> several(int[] slots) {
    return KTypeArrayFactory.several(gather(slots));
  }

  /** Returns whether the element in a slot equals a value. */
  public boolean holds(int slot, @AsElement @Nullable Object value) {
    return Elements.same(values[slot], value);
  }

  /** Returns the slot of a value in the index of this store, or -1. */
  public int find(KeyIndex index, @AsElement @Nullable Object value) {
    return find(index, value, index.hash(bits(value)));
  }

  /** Returns the slot of a value whose hash is known, or -1. */
  public int find(KeyIndex index, @AsElement @Nullable Object value, int hash) {
    for (int group = index.home(hash); ; group = index.after(group)) {
      long tags = index.tags(group);
      for (long matches = KeyIndex.matches(tags, hash); matches != 0; matches &= matches - 1) {
        int slot = index.slot(group, matches);
        if (holds(slot, value)) {
          return slot;
        }
      }
      if (KeyIndex.hasEmpty(tags)) {
        return -1;
      }
    }
  }

  /** Returns what {@link #bitsAt} would give if a slot held the value. */
  @Only(OBJECT)
  public long bits(@Nullable Object value) {
    return Elements.bits(value, secretText);
  }

  @Only(PRIMITIVES)
  @PrimitiveName("bits")
  public long primitiveBits(KType value) {
    return Elements.bits(value);
  }

  @Override
  public long bitsAt(int slot) {
    return bits(values[slot]);
  }

  @Override
  public boolean same(int i, int j) {
    return holds(i, values[j]);
  }

  @Only(OBJECT)
  @Override
  public boolean hashText(boolean secretly) {
    boolean changed = secretText != secretly;
    secretText = secretly;
    return changed;
  }

  @Only(OBJECT)
  @Override
  public boolean hashesTextSecretly() {
    return secretText;
  }

  @Only(OBJECT)
  @Override
  public boolean isMutable() {
    return true;
  }

  @Override
  public Object[] arrays() {
    return new Object[] {values};
  }

  @Override
  public String schema() {
    return "KType";
  }

  @Override
  public void validate(int slot) {
    Elements.checkAll(values, slot, slot + 1);
  }
}
