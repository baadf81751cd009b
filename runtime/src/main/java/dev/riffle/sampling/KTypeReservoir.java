package dev.riffle.sampling;

import dev.riffle.api.OutputIterator;
import dev.riffle.api.Span;
import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.SerialProxy;
import dev.riffle.internal.Sizes;
import dev.riffle.internal.save.Entries;
import dev.riffle.internal.save.Save;
import dev.riffle.internal.save.SavedClass;
import dev.riffle.internal.save.State;
import dev.riffle.internal.save.StateReader;
import dev.riffle.internal.serial.SaveForm;
import dev.riffle.iterator.IntArraySequence;
import dev.riffle.iterator.KTypeArraySequence;
import dev.riffle.iterator.KTypeSpans;
import dev.riffle.processor.template.PrimitiveName;
import dev.riffle.processor.template.Several;
import dev.riffle.processor.template.Template;
import dev.riffle.random.JacksonGuard;
import dev.riffle.random.Randomness;
import dev.riffle.random.internal.RandomSource;
import dev.riffle.random.internal.Sources;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * A uniform sample without replacement of all KType values that were put, in random order.
 *
 * <p>Its memory follows the values that it holds. It skips ahead instead of drawing for each value,
 * so of n values it handles about k (1 + ln(n / k)), and a bulk put copies no others. A refused
 * call changes nothing. It is not safe for several threads: give each its own, and {@link #merge}
 * them.
 *
 * <pre>{@code
 * var ten = new IntReservoir(10);
 * IntStream.range(0, 1_000_000).forEach(ten);
 * int[] sample = ten.toArray();
 * }</pre>
 *
 * @param <KType> the type of the values
 */
@Template
public final class KTypeReservoir<KType> extends JacksonGuard
    implements OutputIterator<KType>, Serializable {
  private static final long serialVersionUID = 1;

  private final int size;

  @SuppressWarnings("serial")
  private final RandomSource engine;

  @SuppressWarnings("serial")
  private GeometricSkips skips;

  @SuppressWarnings("serial")
  private KType[] values = KTypeArrayFactory.empty();

  @SuppressWarnings("serial")
  private final MergeHistory history = new MergeHistory();

  /**
   * Serializers that set the fields call this constructor. If one leaves a field out, the first use
   * of the reservoir throws.
   */
  @SuppressWarnings({"unused", "NullAway"})
  private KTypeReservoir() {
    this(0, Randomness.seeded(0));
    skips = null;
  }

  /**
   * Creates a reservoir of up to {@code size} values. It is {@linkplain Randomness#unseeded
   * unseeded}.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public KTypeReservoir(int size) {
    this(Sizes.check(size, Integer.MAX_VALUE), Randomness.unseeded());
  }

  /**
   * Creates a reservoir of up to {@code size} values. The order mode of the source is ignored.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public KTypeReservoir(int size, Randomness randomness) {
    this(Sizes.check(size, Integer.MAX_VALUE), Sources.of(randomness));
  }

  private KTypeReservoir(int size, RandomSource engine) {
    this.size = Sizes.check(size, Integer.MAX_VALUE);
    this.engine = engine;
    skips = GeometricSkips.after(0, size, engine);
  }

  /** Returns the number of values that were put, here or into a reservoir that was merged in. */
  public long seen() {
    return skips.seen();
  }

  private int held() {
    return (int) Math.min(seen(), size);
  }

  @Override
  public void put(KType value) {
    Elements.checked(value);
    if (skips.left > 0) {
      skips.left--;
    } else {
      take(value);
    }
  }

  private void take(KType value) {
    int held = held();
    makeRoom(held + 1L);
    history.drawsFrom(engine);
    store(held, skips.admit(size, engine), value);
  }

  private void makeRoom(long count) {
    int needed = Sizes.check(Math.min(count, size), Sizes.MAX);
    if (needed > values.length) {
      values = Arrays.copyOf(values, Sizes.grow(values.length, needed, Math.min(size, Sizes.MAX)));
    }
  }

  /** Stores a value in a slot. While there is room, that is a step of a Fisher-Yates shuffle. */
  private void store(long held, int slot, KType value) {
    if (held < size) {
      values[(int) held] = values[slot];
    }
    values[slot] = value;
  }

  /** Puts the values of an array. It reads only those that enter, and refuses a null among them. */
  @Override
  public void putAll(KType[] source) {
    putAll(KTypeSpans.of(source));
  }

  /** Puts the values of a span. It reads only those that enter, and refuses a null among them. */
  @Override
  public void putAll(Span<? extends KType> source) {
    putMany(source.size(), source::get);
  }

  @Override
  public void putRepeated(KType value, int count) {
    Elements.checked(value);
    putMany(Sizes.checkCount(count), i -> value);
  }

  /**
   * Gives the value at an index.
   *
   * @param <KType> the type of the values
   */
  private interface Source<KType> {
    KType at(int index);
  }

  /**
   * Puts many values. It first chooses and reads all that will enter the sample, since those steps
   * can fail.
   */
  private void putMany(int count, Source<KType> source) {
    GeometricSkips after = skips.copy();
    var slots = new IntArraySequence();
    KTypeArraySequence<KType> entering = new KTypeArraySequence<>();
    int done = 0;
    while (after.left < count - done) {
      done += (int) after.left;
      after.left = 0;
      entering.addLast(source.at(done++));
      history.drawsFrom(engine);
      slots.addLast(after.admit(size, engine));
    }
    after.left -= count - done;
    long held = held();
    makeRoom(held + slots.size());
    for (int i = 0; i < slots.size(); i++) {
      store(held + i, slots.get(i), entering.get(i));
    }
    skips = after;
  }

  /**
   * Makes this a fair sample of all that was put into either reservoir. The other stays as it is.
   * The two need different seeds: see {@link Randomness#child}.
   *
   * @throws IllegalArgumentException if the other has another size, is this one or a copy of it, or
   *     has the seed of this one or of one of the 1,023 largest reservoirs that were merged into it
   */
  public void merge(KTypeReservoir<? extends KType> other) {
    long seen = MergeChecks.seenByBoth(equals(other), size, other.size, seen(), other.seen());
    history.checkApartFrom(other.history, engine);
    KType[] merged = KTypeArrayFactory.create(Sizes.check(Math.min(seen, size), Sizes.MAX));
    // Each side gives as many values as fair draws from all values would. The first values of a
    // sample are a fair sample too.
    int mine = 0;
    for (int i = 0; i < merged.length; i++) {
      boolean isMine = engine.below(seen - i) < seen() - mine;
      merged[i] = isMine ? values[mine++] : other.values[i - mine];
    }
    skips = GeometricSkips.after(seen, size, engine);
    values = merged;
    history.addAll(other.history, other.seen());
  }

  /** Returns a copy of the sample. */
  @PrimitiveName("toArray")
  public @Several List<KType> toList() {
    return KTypeArrayFactory.several(Arrays.copyOf(values, held()));
  }

  @Override
  public String toString() {
    return Arrays.toString(Arrays.copyOf(values, held())) + " of " + seen();
  }

  static SavedClass<KTypeReservoir<?>> saved() {
    return new SavedClass<>(
        "KTypeReservoir", KTypeReservoir.class, KTypeReservoir::save, KTypeReservoir::restore);
  }

  private Save save() {
    State state = ReservoirSaves.newState(size, held(), engine);
    history.save(state);
    skips.save(state);
    return new Save(
        "KTypeReservoir", null, size, new Entries(Arrays.copyOf(values, held())), state);
  }

  @SuppressWarnings("unchecked")
  private static <KType> KTypeReservoir<KType> restore(Save save) {
    KType[] sample = (KType[]) save.elements();
    Elements.checkAll(sample, 0, sample.length);
    if (save.state() == null) {
      save.checkFields(false, false);
      ReservoirSaves.checkAllFit(save);
      KTypeReservoir<KType> anew = new KTypeReservoir<>(save.setting());
      anew.putAll(sample);
      return anew;
    }
    StateReader in = save.readState();
    KTypeReservoir<KType> reservoir =
        new KTypeReservoir<>(save.setting(), ReservoirSaves.readSource(save, in));
    reservoir.history.restore(in);
    reservoir.skips = GeometricSkips.restore(in, reservoir.size);
    ReservoirSaves.checkHeld(reservoir.held(), save);
    reservoir.values = sample;
    return reservoir;
  }

  private Object writeReplace() {
    return new SaveForm(SamplingSaver.INSTANCE, save());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }
}
