package dev.riffle.container;

import static dev.riffle.processor.template.Form.OBJECT;
import static dev.riffle.processor.template.Form.PRIMITIVES;

import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import dev.riffle.random.Randomness;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * A list of KType values in random order, with duplicates allowed.
 *
 * <p>Adding, picking and drawing take constant amortized time; looking for a value or removing one
 * takes linear time. The elements fill one array, which doubles when it is full, up to a maximum
 * size of 2,147,483,639. Two lists are equal if they hold the same elements, each as many times.
 *
 * @param <KType> the type of the elements
 */
@Template(extensible = true)
@SuppressWarnings("ProtectedMembersInFinalClass")
public final class KTypeRandomList<KType> extends KTypeContainer<KType> {
  private static final long serialVersionUID = 1;

  /** The store's array. Going through the store would make an add a third slower. */
  @Only(PRIMITIVES)
  private transient KType[] values = KTypeArrayFactory.create(0);

  /** Creates an empty list with a seed of its own. */
  public KTypeRandomList() {
    this(Randomness.unseeded());
  }

  /** Creates an empty list. */
  public KTypeRandomList(Randomness randomness) {
    super(randomness);
  }

  /** Creates a list of the values, with a seed of its own. */
  @Only(OBJECT)
  @SuppressWarnings("this-escape")
  public KTypeRandomList(Collection<? extends KType> values) {
    this();
    addAll(values);
  }

  /** Is for generated code. With no columns, the elements are stored by reference. */
  @Only(OBJECT)
  @SuppressWarnings("exports")
  protected KTypeRandomList(
      Randomness randomness, ContainerFactory factory, @Nullable KTypeColumns<KType> columns) {
    super(randomness, factory, columns);
  }

  /** Returns a list of the values, with a seed of its own. */
  @SafeVarargs
  @SuppressWarnings("varargs")
  public static <KType> KTypeRandomList<KType> of(KType... values) {
    KTypeRandomList<KType> list = new KTypeRandomList<>();
    list.addArray(values);
    return list;
  }

  @Override
  final String kind() {
    return "KTypeRandomList";
  }

  @Only(PRIMITIVES)
  @Override
  public boolean add(KType value) {
    int last = size;
    if (last < appendEnd) {
      // The add that began the run made all traversals fail, and a new one would have ended it.
      size = last + 1;
      values[last] = value;
    } else {
      insert(value);
    }
    return true;
  }

  @Only(PRIMITIVES)
  private void insert(KType value) {
    int last = stage();
    int place = nextPlace();
    values[last] = values[place];
    values[place] = value;
    size = last + 1;
    modCount++;
  }

  @Only(PRIMITIVES)
  @Override
  void resizeRows(int capacity) {
    super.resizeRows(capacity);
    values = ((KTypeArrayStore<KType>) store).values;
  }

  @Override
  final boolean addChecked(KType[] values, int from, int to) {
    reserve(to - from);
    store.setAll(size, values, from, to);
    commitAll(to - from);
    return true;
  }
}
