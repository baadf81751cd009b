package dev.riffle.iterator;

import static dev.riffle.processor.template.Specialization.OBJECT;

import dev.riffle.internal.Elements;
import dev.riffle.internal.KTypeArrayFactory;
import dev.riffle.internal.Sizes;
import dev.riffle.iterator.internal.KTypeArraySlice;
import dev.riffle.iterator.internal.KTypeStorage;
import dev.riffle.iterator.internal.KTypeWindow;
import dev.riffle.processor.template.Only;
import dev.riffle.processor.template.Template;
import java.util.ConcurrentModificationException;
import org.jspecify.annotations.Nullable;

/**
 * The storage of a sequence: one array, with spare room at each end and in one gap between
 * elements. The gap follows insertions, so a run of them costs what it would at an end.
 *
 * @param <KType> the type of the elements
 */
@Template
final class KTypeGapBuffer<KType> extends KTypeStorage<KType> {
  private KType[] array = KTypeArrayFactory.create(0);
  private int head;
  private int size;

  /** The number of elements before the gap, from 0 to the size. */
  private int gapAt;

  private int gapLength;
  private int stamp;

  /** Counts the times that elements moved to other cells, which no stamp shows. */
  private int moves;

  /**
   * Whether one place has had all the room of a nearly full array, so that the next must grow it.
   */
  private boolean squeezed;

  int size() {
    return size;
  }

  @Override
  public Object identity() {
    return this;
  }

  @Override
  public int stamp() {
    return stamp;
  }

  @Only(OBJECT)
  @Override
  public boolean takesAnyValue() {
    return false;
  }

  private int cell(int index) {
    return head + index + (index < gapAt ? 0 : gapLength);
  }

  @Override
  public KType get(int index) {
    return array[cell(index)];
  }

  @Override
  public void set(int index, KType value) {
    array[cell(index)] = Elements.checked(value);
  }

  @Override
  public @Nullable KTypeArraySlice<KType> run(int from, int count) {
    boolean split = gapLength > 0 && from < gapAt && gapAt < from + count;
    return split ? null : new KTypeArraySlice<>(array, cell(from));
  }

  private int beforeGap(int from, int count) {
    return Math.max(0, Math.min(count, gapAt - from));
  }

  @Override
  public void read(int from, KType[] target, int offset, int count) {
    int first = beforeGap(from, count);
    System.arraycopy(array, cell(from), target, offset, first);
    System.arraycopy(array, cell(from + first), target, offset + first, count - first);
  }

  @Override
  public void write(int from, KType[] source, int offset, int count) {
    Elements.checkAll(source, offset, offset + count);
    int first = beforeGap(from, count);
    System.arraycopy(source, offset, array, cell(from), first);
    System.arraycopy(source, offset + first, array, cell(from + first), count - first);
  }

  void append(KType value) {
    int end = cell(size);
    if (end < array.length) {
      array[end] = Elements.checked(value);
      size++;
      stamp++;
    } else {
      insert(size, value);
    }
  }

  void insert(int index, KType value) {
    Elements.checked(value);
    int cell = makeRoom(index, 1);
    array[cell] = value;
    occupy(index, 1);
  }

  /** Inserts the values that an action writes. If it fails, nothing is inserted. */
  void insert(int index, int count, KTypeWindow.Action<KType> action) {
    int cell = makeRoom(index, count);
    KType[] target = array;
    int expectedStamp = stamp;
    int expectedMoves = moves;
    try {
      action.apply(new KTypeArraySlice<>(target, cell));
      if (stamp != expectedStamp || moves != expectedMoves) {
        throw new ConcurrentModificationException(
            "the sequence changed while values were made for it");
      }
      Elements.checkAll(target, cell, cell + count);
      occupy(index, count);
    } finally {
      if (stamp == expectedStamp && moves == expectedMoves) {
        Elements.release(target, cell, cell + count);
      }
    }
  }

  /**
   * Returns the first of {@code count} free cells before an index. Every index keeps its element.
   */
  int makeRoom(int index, int count) {
    int needed = Sizes.afterAdding(size, count, Sizes.MAX);
    int room = index == size ? tailRoom() : index == 0 ? head : gapLength;
    if (room < count) {
      relocate(index, needed);
    }
    if (index == size) {
      return cell(size);
    }
    if (index == 0) {
      return head - count;
    }
    moveGap(index);
    return head + index;
  }

  private void occupy(int index, int count) {
    if (index < size) {
      gapAt += count;
      if (index == 0) {
        head -= count;
      } else {
        gapLength -= count;
      }
    }
    size += count;
    stamp += count == 0 ? 0 : 1;
  }

  private int tailRoom() {
    return array.length - cell(size);
  }

  /**
   * Shares the spare room out anew. The place that ran out gets at least half of it, and the others
   * keep theirs up to a quarter each, so no mix of insertions makes this frequent.
   *
   * <p>Once less than an eighth of the array is free, moving all elements gains too little to be
   * done again and again. The place then gets all of the room, once, and the next time the array
   * grows.
   */
  private void relocate(int index, int needed) {
    boolean tight = array.length - size < array.length / 8;
    boolean grows = needed > array.length || (tight && squeezed);
    int capacity = grows ? Sizes.grow(array.length, needed, Sizes.MAX) : array.length;
    boolean squeezes = tight && !grows;
    int kept = squeezes ? 0 : (capacity - needed) / 4;
    int newHead = Math.min(head, kept);
    int newTail = Math.min(tailRoom(), kept);
    int newGap = Math.min(gapLength, kept);
    KType[] target = capacity == array.length ? array : KTypeArrayFactory.create(capacity);
    if (index > 0 && index < size) {
      moveGap(index);
      newGap = capacity - size - newHead - newTail;
    } else if (index < size) {
      newHead = capacity - size - newGap - newTail;
    }
    // Within one array, neither side of the gap may land on the other before that has moved.
    boolean frontFirst = newHead < head;
    if (frontFirst) {
      move(head, target, newHead, gapAt);
    }
    move(cell(gapAt), target, newHead + gapAt + newGap, size - gapAt);
    if (!frontFirst) {
      move(head, target, newHead, gapAt);
    }
    array = target;
    head = newHead;
    gapLength = newGap;
    squeezed = squeezes;
    moves++;
  }

  private void moveGap(int index) {
    if (gapLength > 0 && index != gapAt) {
      int low = head + Math.min(index, gapAt);
      int high = low + gapLength;
      boolean down = index < gapAt;
      move(down ? low : high, array, down ? high : low, Math.abs(index - gapAt));
      moves++;
    }
    gapAt = index;
  }

  /** Moves elements within this array or to another, and empties the cells that they leave here. */
  private void move(int from, KType[] target, int to, int count) {
    System.arraycopy(array, from, target, to, count);
    if (target == array) {
      int left = Math.min(count, Math.abs(to - from));
      int first = to > from ? from : from + count - left;
      Elements.release(array, first, first + left);
    }
  }

  KType remove(int index) {
    if (index > 0 && index < size - 1) {
      moveGap(index);
    }
    int cell = cell(index);
    KType value = array[cell];
    Elements.release(array, cell);
    if (index == gapAt) {
      gapLength++;
    } else if (index == 0) {
      head++;
      gapAt--;
    } else if (index < gapAt) {
      gapAt--;
      gapLength++;
    }
    size--;
    stamp++;
    return value;
  }

  void clear() {
    Elements.release(array, head, head + gapAt);
    Elements.release(array, cell(gapAt), cell(size));
    head = 0;
    size = 0;
    gapAt = 0;
    gapLength = 0;
    squeezed = false;
    stamp++;
  }
}
