package takt.solver.balancing.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import takt.search.Bits;
import takt.search.StateTable;

/**
 * Remembers states of a general line, and finds whether one of them has the same workers, operators
 * and stations left as another state, and only some of its open tasks. Taking tasks out of a line
 * never spoils it, so the state with more open tasks can be completed only if that one can. Safe
 * for many threads.
 */
final class LeastOpenSets {
  private static final int BYTES_PER_GROUP = 100;

  /** The sets of open tasks that go with the same other items, each followed by its need. */
  private static final class Group {
    long[] cells = new long[0];
    int end;
  }

  private final OpenItems items;
  private final int words;
  private final long[] open;
  private final long[] key;
  private final StateTable numbers;
  private final List<Group> groups = new ArrayList<>();
  private long bytesLeft;
  private long steps;

  LeastOpenSets(OpenItems items, int tasks, long memory) {
    this.items = items;
    words = Bits.words(tasks);
    open = new long[words];
    key = new long[Bits.words(items.count()) + 1];
    numbers = new StateTable(key.length, memory / 2);
    bytesLeft = memory / 2;
  }

  /**
   * Whether a state is remembered, at this need or a larger one, whose open tasks are among this
   * one's. With {@code strictly} they must be fewer.
   */
  synchronized boolean covers(long[] state, int left, long need, boolean strictly) {
    int number = find(state, left);
    if (number == 0) {
      return false;
    }
    Group group = groups.get(number - 1);
    long[] cells = group.cells;
    long closed = ~open[0];
    for (int at = group.end - words - 1; at >= 0; at -= words + 1) {
      if ((cells[at] & closed) == 0
          && isWithin(cells, at, open, 0)
          && cells[at + words] >= need
          && !(strictly && isWithin(open, 0, cells, at))) {
        steps += (group.end - at) / (8L * (words + 1));
        return true;
      }
    }
    steps += group.end / (8L * (words + 1));
    return false;
  }

  /** Adds a state in place of those that it covers, as far as the memory goes. */
  synchronized void add(long[] state, int left, long need) {
    int number = find(state, left);
    if (number == 0 && bytesLeft > 0) {
      groups.add(new Group());
      number = groups.size();
      numbers.put(key, number);
      bytesLeft -= BYTES_PER_GROUP;
    }
    if (number > 0) {
      add(groups.get(number - 1), need);
    }
  }

  /** The work done since the last call, in the steps of an {@link Effort}. */
  synchronized long takeSteps() {
    long spent = steps;
    steps = 0;
    return spent;
  }

  private void add(Group group, long need) {
    int stride = words + 1;
    long[] cells = group.cells;
    for (int at = group.end - stride; at >= 0; at -= stride) {
      if ((open[0] & ~cells[at]) == 0
          && isWithin(open, 0, cells, at)
          && cells[at + words] <= need) {
        group.end -= stride;
        System.arraycopy(cells, group.end, cells, at, stride);
      }
    }
    steps += group.end / (8L * stride);
    if (group.end == cells.length && bytesLeft > 0) {
      group.cells = Arrays.copyOf(cells, Math.max(stride, 2 * cells.length));
      bytesLeft -= (long) Long.BYTES * (group.cells.length - cells.length);
    }
    if (group.end < group.cells.length) {
      System.arraycopy(open, 0, group.cells, group.end, words);
      group.cells[group.end + words] = need;
      group.end += stride;
    }
  }

  private int find(long[] state, int left) {
    items.tasksOf(state, open);
    for (int word = 0; word < state.length; word++) {
      key[word] = word < words ? state[word] ^ open[word] : state[word];
    }
    key[state.length] = left;
    steps += 6;
    return (int) numbers.get(key);
  }

  private boolean isWithin(long[] set, int from, long[] other, int otherFrom) {
    for (int word = 0; word < words; word++) {
      if ((set[from + word] & ~other[otherFrom + word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
