package takt.solver.balancing.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import takt.search.Bits;

/**
 * The tasks that every line has in one station: those that a rule keeps together, with all that
 * lies between them. A task that is bound to no other is a group by itself.
 *
 * @param members the tasks of each group
 * @param graph the order among the groups
 */
public record TaskGroups(int[][] members, int[] groupOf, PrecedenceGraph graph) {
  /**
   * A task stands no later than its successors and than its partners. So the tasks that can reach
   * one another by such steps share a station.
   */
  static TaskGroups of(PrecedenceGraph graph, RuleTables rules) {
    int[] groupOf = new int[graph.size()];
    Arrays.fill(groupOf, -1);
    List<int[]> members = new ArrayList<>();
    for (int task = 0; task < groupOf.length; task++) {
      if (rules.togetherWith(task).length > 0 && groupOf[task] < 0) {
        long[] later = reach(graph, rules, task);
        add(
            Arrays.stream(Bits.members(reach(graph.reversed(), rules, task)))
                .filter(other -> Bits.has(later, other))
                .toArray(),
            members,
            groupOf);
      }
    }
    for (int task = 0; task < groupOf.length; task++) {
      if (groupOf[task] < 0) {
        add(new int[] {task}, members, groupOf);
      }
    }
    int[][] after = new int[members.size()][];
    Arrays.setAll(
        after,
        group ->
            Arrays.stream(members.get(group))
                .flatMap(task -> Arrays.stream(graph.predecessors(task)))
                .map(earlier -> groupOf[earlier])
                .filter(earlier -> earlier != group)
                .distinct()
                .toArray());
    return new TaskGroups(members.toArray(int[][]::new), groupOf, PrecedenceGraph.of(after));
  }

  public int count() {
    return members.length;
  }

  /** Each group's total of an amount per task. */
  int[] sum(int[] amount) {
    return Arrays.stream(members)
        .mapToInt(tasks -> Arrays.stream(tasks).map(task -> amount[task]).sum())
        .toArray();
  }

  Weighting sum(Weighting weighting) {
    return new Weighting(sum(weighting.weight()), weighting.capacity(), weighting.lessBefore());
  }

  /** The station of each task, from that of each group. */
  int[] spread(int[] stationOfGroup) {
    return IntStream.of(groupOf).map(group -> stationOfGroup[group]).toArray();
  }

  private static void add(int[] tasks, List<int[]> members, int[] groupOf) {
    Arrays.stream(tasks).forEach(task -> groupOf[task] = members.size());
    members.add(tasks);
  }

  private static long[] reach(PrecedenceGraph graph, RuleTables rules, int start) {
    long[] reached = new long[Bits.words(graph.size())];
    int[] stack = new int[graph.size()];
    int size = 0;
    stack[size++] = start;
    Bits.set(reached, start);
    while (size > 0) {
      int task = stack[--size];
      for (int[] steps : List.of(graph.successors(task), rules.togetherWith(task))) {
        for (int next : steps) {
          if (!Bits.has(reached, next)) {
            Bits.set(reached, next);
            stack[size++] = next;
          }
        }
      }
    }
    return reached;
  }
}
