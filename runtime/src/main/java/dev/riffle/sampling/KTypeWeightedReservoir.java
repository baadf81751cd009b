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
import dev.riffle.iterator.internal.KTypeWindow;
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
 * A sample by weight of all KType values that were put. It has the distribution of repeated draws
 * from a weighted bag of them, order included. A value of weight 0 never comes out.
 *
 * <p>Its memory follows the values that it holds, and it draws only for those that enter. A refused
 * call changes nothing. It is not safe for several threads: give each its own, and {@link #merge}
 * them.
 *
 * <pre>{@code
 * var prizes = new WeightedReservoir<String>(1);
 * prizes.put("coins", 3);
 * prizes.put("crown", 1);
 * List<String> won = prizes.toList(); // the coins, 3 times in 4
 * }</pre>
 *
 * @param <KType> the type of the values
 */
@Template
public final class KTypeWeightedReservoir<KType> extends JacksonGuard
    implements OutputIterator<KType>, Serializable {
  private static final long serialVersionUID = 1;

  private final int size;

  @SuppressWarnings("serial")
  private final RandomSource engine;

  @SuppressWarnings("serial")
  private ExponentialJumps jumps = new ExponentialJumps();

  @SuppressWarnings("serial")
  private KType[] values = KTypeArrayFactory.empty();

  private long seen;

  @SuppressWarnings("serial")
  private final MergeHistory history = new MergeHistory();

  /**
   * Serializers that set the fields call this constructor. If one leaves a field out, the first use
   * of the reservoir throws.
   */
  @SuppressWarnings({"unused", "NullAway"})
  private KTypeWeightedReservoir() {
    this(0, Randomness.seeded(0));
    jumps = null;
  }

  /**
   * Creates a reservoir of up to {@code size} values. It is {@linkplain Randomness#unseeded
   * unseeded}.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public KTypeWeightedReservoir(int size) {
    this(Sizes.check(size, Integer.MAX_VALUE), Randomness.unseeded());
  }

  /**
   * Creates a reservoir of up to {@code size} values. The order mode of the source is ignored.
   *
   * @throws IllegalArgumentException if the size is negative
   */
  public KTypeWeightedReservoir(int size, Randomness randomness) {
    this(Sizes.check(size, Integer.MAX_VALUE), Sources.of(randomness));
  }

  private KTypeWeightedReservoir(int size, RandomSource engine) {
    this.size = Sizes.check(size, Integer.MAX_VALUE);
    this.engine = engine;
  }

  /** Returns the number of values that were put, here or into a reservoir that was merged in. */
  public long seen() {
    return seen;
  }

  /** Puts a value of weight 1. */
  @Override
  public void put(KType value) {
    put(value, 1);
  }

  /** Puts the values of an array, each of weight 1, or none if one is null. */
  @Override
  public void putAll(KType[] source) {
    Elements.checkAll(source, 0, source.length);
    for (KType value : source) {
      put(value);
    }
  }

  /** Puts the values of a span, each of weight 1, or none if one is null. */
  @Override
  public void putAll(Span<? extends KType> source) {
    KTypeWindow<KType> window = KTypeWindow.of(source);
    putAll(window.snapshot());
  }

  /**
   * Puts a value with a weight.
   *
   * @throws IllegalArgumentException if the weight is negative or not finite
   */
  public void put(KType value, double weight) {
    Elements.checked(value);
    Elements.checkWeight(weight);
    if (weight > 0 && size > 0 && !jumps.passes(weight)) {
      makeRoom();
      history.drawsFrom(engine);
      values[jumps.admit(weight, size, engine)] = value;
    }
    seen++;
  }

  private void makeRoom() {
    if (jumps.count() == values.length && values.length < size) {
      int needed = Sizes.afterAdding(values.length, 1, Sizes.MAX);
      values = Arrays.copyOf(values, Sizes.grow(values.length, needed, Math.min(size, Sizes.MAX)));
    }
  }

  /**
   * Makes this a fair sample of all that was put into either reservoir. The other stays as it is.
   * The two need different seeds: see {@link Randomness#child}.
   *
   * @throws IllegalArgumentException if the other has another size, is this one or a copy of it, or
   *     has the seed of this one or of one of the 1,023 largest reservoirs that were merged into it
   */
  public void merge(KTypeWeightedReservoir<? extends KType> other) {
    long total = MergeChecks.seenByBoth(equals(other), size, other.size, seen, other.seen);
    history.checkApartFrom(other.history, engine);
    int[] mine = jumps.ranking();
    int[] theirs = other.jumps.ranking();
    var both = new ExponentialJumps();
    both.restart(engine);
    KType[] merged =
        KTypeArrayFactory.create((int) Math.min(size, (long) mine.length + theirs.length));
    for (int i = 0, j = 0; i + j < merged.length; ) {
      if (j == theirs.length
          || (i < mine.length && jumps.timeAt(mine[i]) <= other.jumps.timeAt(theirs[j]))) {
        merged[both.enter(jumps.timeAt(mine[i]), size)] = values[jumps.slotAt(mine[i++])];
      } else {
        merged[both.enter(other.jumps.timeAt(theirs[j]), size)] =
            other.values[other.jumps.slotAt(theirs[j++])];
      }
    }
    jumps = both;
    values = merged;
    history.addAll(other.history, other.seen);
    seen = total;
  }

  private KType[] sample() {
    int[] ranking = jumps.ranking();
    KType[] sample = KTypeArrayFactory.create(ranking.length);
    for (int i = 0; i < sample.length; i++) {
      sample[i] = values[jumps.slotAt(ranking[i])];
    }
    return sample;
  }

  /** Returns a copy of the sample, in the order of the draws. */
  @PrimitiveName("toArray")
  public @Several List<KType> toList() {
    return KTypeArrayFactory.several(sample());
  }

  @Override
  public String toString() {
    return Arrays.toString(sample()) + " of " + seen;
  }

  static SavedClass<KTypeWeightedReservoir<?>> saved() {
    return new SavedClass<>(
        "KTypeWeightedReservoir",
        KTypeWeightedReservoir.class,
        KTypeWeightedReservoir::save,
        KTypeWeightedReservoir::restore);
  }

  private Save save() {
    State state = ReservoirSaves.newState(size, jumps.count(), engine);
    history.save(state);
    jumps.save(state.add(seen));
    return new Save("KTypeWeightedReservoir", null, size, new Entries(sample()), state);
  }

  @SuppressWarnings("unchecked")
  private static <KType> KTypeWeightedReservoir<KType> restore(Save save) {
    KType[] sample = (KType[]) save.elements();
    Elements.checkAll(sample, 0, sample.length);
    if (save.state() == null) {
      return startAnew(save, sample);
    }
    StateReader in = save.readState();
    KTypeWeightedReservoir<KType> reservoir =
        new KTypeWeightedReservoir<>(save.setting(), ReservoirSaves.readSource(save, in));
    reservoir.history.restore(in);
    reservoir.seen = Sizes.checkCount(in.nextLong());
    reservoir.jumps.restore(in, reservoir.size, reservoir.seen);
    ReservoirSaves.checkHeld(reservoir.jumps.count(), save);
    reservoir.values = sample;
    return reservoir;
  }

  private static <KType> KTypeWeightedReservoir<KType> startAnew(Save save, KType[] sample) {
    save.checkFields(true, false);
    ReservoirSaves.checkAllFit(save);
    KTypeWeightedReservoir<KType> reservoir = new KTypeWeightedReservoir<>(save.setting());
    for (int i = 0; i < sample.length; i++) {
      double weight = save.entries().weightAt(i, 1);
      if (weight == 0) {
        throw new IllegalArgumentException(
            "entry " + i + " has the weight 0, so no reservoir holds it");
      }
      reservoir.put(sample[i], weight);
    }
    return reservoir;
  }

  private Object writeReplace() {
    return new SaveForm(SamplingSaver.INSTANCE, save());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialProxy.required(this);
  }
}
