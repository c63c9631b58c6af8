package takt.solver.balancing.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import takt.search.Bits;

/** Which pairs of tasks can share a station in a line that meets a target. */
public final class Compatibility {
  private final Target target;
  private final Windows windows;
  private final int[] partner = new int[1];

  public Compatibility(Target target, Windows windows) {
    this.target = target;
    this.windows = windows;
  }

  /** Two tasks in one station bring along every task that lies between them. */
  public boolean mayShare(int task, int other) {
    long room = (long) target.cycle() - target.time()[task] - target.time()[other];
    partner[0] = other;
    if (room < 0 || !windows.overlap(task, other) || !target.limit().admits(task, partner, 1)) {
      return false;
    }
    PrecedenceGraph graph = target.graph();
    if (graph.precedes(task, other)) {
      return Bits.sumOfBoth(graph.descendants(task), graph.ancestors(other), target.time(), room)
          <= room;
    }
    return !graph.precedes(other, task)
        || Bits.sumOfBoth(graph.descendants(other), graph.ancestors(task), target.time(), room)
            <= room;
  }

  /** Tasks of which no two can share a station, chosen greedily in the given order. */
  public int[] clique(int[] candidates) {
    int[] clique = new int[candidates.length];
    int size = 0;
    for (int task : candidates) {
      int member = size - 1;
      while (member >= 0 && clique[member] != task && !mayShare(task, clique[member])) {
        member--;
      }
      if (member < 0) {
        clique[size++] = task;
      }
    }
    return Arrays.copyOf(clique, size);
  }

  /**
   * The incompatibility bound of Álvarez-Miranda et al. (2021), on cliques: the k members with the
   * latest first stations need k different stations from the earliest of those on.
   */
  public boolean refutes(int[] clique) {
    int[] first = Arrays.stream(clique).map(task -> windows.first()[task]).sorted().toArray();
    return IntStream.range(0, first.length)
        .anyMatch(i -> first[i] + first.length - i > target.stations());
  }

  /** A station holds at most one member of a clique. */
  public Weighting weighting(int[] clique) {
    int[] weight = new int[target.tasks()];
    Arrays.stream(clique).forEach(task -> weight[task] = 1);
    return new Weighting(weight, 1);
  }
}
