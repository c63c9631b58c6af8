package takt.solver.balancing.data;

import java.util.List;
import takt.search.Bits;

/** Pairs of tasks that may not share a station. */
public final class ApartPairs implements LoadCondition {
  /** By task, as bit sets; empty for a task without partners. */
  private final long[][] partners;

  /** Each pair is two task numbers. */
  public ApartPairs(int tasks, List<int[]> pairs) {
    partners = new long[tasks][0];
    for (int[] pair : pairs) {
      link(pair[0], pair[1]);
      link(pair[1], pair[0]);
    }
  }

  @Override
  public boolean admits(int task, int[] load, int size) {
    for (int place = 0; place < size && partners[task].length > 0; place++) {
      if (Bits.has(partners[task], load[place])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean admitsAlways(int task) {
    return partners[task].length == 0;
  }

  /** A load with the other holds none of that one's partners. */
  @Override
  public boolean canReplace(int task, int other) {
    for (int word = 0; word < partners[task].length; word++) {
      if (admitsAlways(other) || (partners[task][word] & ~partners[other][word]) != 0) {
        return false;
      }
    }
    return true;
  }

  private void link(int task, int partner) {
    if (admitsAlways(task)) {
      partners[task] = new long[Bits.words(partners.length)];
    }
    Bits.set(partners[task], partner);
  }
}
