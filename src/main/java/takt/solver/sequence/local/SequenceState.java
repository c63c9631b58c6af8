package takt.solver.sequence.local;

import java.util.Arrays;
import takt.spec.sequence.Mix;

/** An order under local search: moves are made in place, checked against the quota, and undone. */
public final class SequenceState {
  private final Mix mix;
  private final int[] order;

  /** For each position, how many units of its model come before it. */
  private final int[] copy;

  private final int[] settled;
  private final int[] nextCopy;

  /** Works on the array that it is given, which must be within the quota. */
  public SequenceState(Mix mix, int[] order) {
    this.mix = mix;
    this.order = order;
    settled = order.clone();
    copy = new int[order.length];
    nextCopy = new int[mix.models()];
    Arrays.setAll(copy, position -> nextCopy[order[position]]++);
  }

  /**
   * Makes a move, unless it breaks the quota or the frozen start. It must then be kept or undone.
   */
  public boolean attempt(Move kind, int from, int to) {
    if (from < mix.frozenCount()) {
      return false;
    }
    kind.apply(order, 1, from, to);
    if (!mix.hasQuota()) {
      return true;
    }
    rewind(from, to);
    for (int position = from; position <= to; position++) {
      int model = order[position];
      int before = nextCopy[model]++;
      if (mix.lag(model, before, position + 1) <= 0 || mix.lag(model, before + 1, position) >= 0) {
        undo(kind, from, to);
        return false;
      }
    }
    return true;
  }

  public void undo(Move kind, int from, int to) {
    kind.inverse().apply(order, 1, from, to);
  }

  public void keep(int from, int to) {
    if (mix.hasQuota()) {
      rewind(from, to);
      for (int position = from; position <= to; position++) {
        settled[position] = order[position];
        copy[position] = nextCopy[order[position]]++;
      }
    }
  }

  private void rewind(int from, int to) {
    for (int position = to; position >= from; position--) {
      nextCopy[settled[position]] = copy[position];
    }
  }
}
