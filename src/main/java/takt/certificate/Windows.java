package takt.certificate;

import java.util.BitSet;
import java.util.List;

/**
 * Heads and tails. A task's head is the first station that it can stand in, counted from 1 at the
 * front, and its tail is the same from the back. Its window lies between them.
 */
record Windows(BitSet open, List<Weights> weightings, Allowance allowance) {
  /** Whether a window is empty, or the windows within some range of stations overfill it. */
  boolean refute(int stations, LineEnd front, LineEnd back) {
    int[] head = heads(front);
    int[] tail = heads(back);
    int[] tasks = open.stream().toArray();
    if (open.stream().anyMatch(task -> head[task] + tail[task] - 1 > stations)) {
      return true;
    }
    for (Weights weights : weightings) {
      for (int first = 1; first <= stations; first++) {
        allowance.spend((long) tasks.length + stations);
        long[] dueBy = new long[stations + 1];
        for (int task : tasks) {
          dueBy[stations + 1 - tail[task]] += head[task] >= first ? weights.weight()[task] : 0;
        }
        long due = 0;
        for (int last = first; last <= stations; last++) {
          due += dueBy[last];
          if (due > (last - first + 1) * weights.capacity()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * A task stands no earlier than any ancestor. For each station up to there, the task and the
   * ancestors whose heads are no earlier need their weight in stations from that one on, and the
   * task is in the last of those at the earliest.
   */
  private int[] heads(LineEnd end) {
    int[] head = new int[end.order().length];
    for (int task : end.order()) {
      if (!open.get(task)) {
        continue;
      }
      int[] ancestors = end.openAncestors(task, open).stream().toArray();
      int latest = 1;
      for (int earlier : ancestors) {
        latest = Math.max(latest, head[earlier]);
      }
      head[task] = latest;
      for (Weights weights : weightings) {
        allowance.spend(20L + 2L * ancestors.length + 4L * latest);
        long[] byHead = new long[latest + 1];
        for (int earlier : ancestors) {
          byHead[head[earlier]] += weights.weight()[earlier];
        }
        long weight = weights.weight()[task];
        for (int station = latest; station >= 1; station--) {
          weight += byHead[station];
          long last = station - 1 + Verifier.ceilDiv(weight, weights.capacity());
          head[task] = Math.max(head[task], Math.toIntExact(last));
        }
      }
    }
    return head;
  }
}
