package takt.solver.balancing.exact;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import takt.search.Bits;
import takt.solver.balancing.bound.Candidates;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.StationScheduler;
import takt.solver.balancing.data.Target;
import takt.spec.balancing.LineKind;

/**
 * The tasks that a crew could take at one end of a general line, in the order in which they are
 * tried. On a U each task is a candidate twice: for the front leg, where it waits for its
 * predecessors, and for the back leg, where it waits for its successors. One per thread.
 */
final class CrewCandidates {
  final Crew crew;
  final Candidates candidates;
  final LineEnd end;

  // By rank: the task with its leg, and the rank of the same task on the other leg, or -1.
  final int[] entry;
  private final int[] twin;

  private final int tasks;
  private final long[] onLegs;

  /** Whether only the set of a load's tasks matters, and not their legs. */
  private final boolean legsAlike;

  // By place among the candidates: what those from there on weigh, and what they weigh above the
  // rate.
  private final long[] weightFrom;
  private final long[] surplusFrom;
  private long rate;

  /** The graph is that of {@link #graphOf}, and tasks of a higher priority are tried first. */
  CrewCandidates(
      Crew crew,
      PrecedenceGraph graph,
      boolean back,
      boolean legsAlike,
      double[] priority,
      Set<LinePruningRule> rules) {
    this.crew = crew;
    this.legsAlike = legsAlike;
    tasks = crew.size().length;
    int count = graph.size();
    int[] size = IntStream.range(0, count).map(item -> crew.size()[item % tasks]).toArray();
    Probe probe = Probe.of(new Target(graph, size, Math.max(1, crew.capacity()), 1), rules);
    end =
        new LineEnd(
            probe,
            back,
            IntStream.range(0, count).mapToDouble(item -> priority[item % tasks]).toArray());
    candidates = new Candidates(probe, end);
    entry =
        Arrays.stream(end.taskAt)
            .map(item -> StationScheduler.entry(item % tasks, item / tasks))
            .toArray();
    int[] rankOf = new int[count];
    IntStream.range(0, count).forEach(rank -> rankOf[end.taskAt[rank]] = rank);
    twin =
        Arrays.stream(end.taskAt)
            .map(item -> count == tasks ? -1 : rankOf[(item + tasks) % count])
            .toArray();
    onLegs = new long[Bits.words(count)];
    weightFrom = new long[count + 1];
    surplusFrom = new long[count + 1];
  }

  /** The precedence of the candidates. On a U, a reversed copy of the graph follows it. */
  static PrecedenceGraph graphOf(GeneralData data) {
    PrecedenceGraph graph = data.graph();
    int tasks = graph.size();
    if (data.kind() != LineKind.U_LINE) {
      return graph;
    }
    return PrecedenceGraph.of(
        IntStream.range(0, 2 * tasks)
            .mapToObj(
                item ->
                    item < tasks
                        ? graph.predecessors(item)
                        : Arrays.stream(graph.successors(item - tasks))
                            .map(later -> later + tasks)
                            .toArray())
            .toArray(int[][]::new));
  }

  /** Finds the candidates among the open tasks; returns the work. */
  long gather(long[] open) {
    Arrays.fill(onLegs, 0);
    System.arraycopy(open, 0, onLegs, 0, open.length);
    for (int task = entry.length > tasks ? Bits.next(open, 0) : -1;
        task >= 0;
        task = Bits.next(open, task + 1)) {
      Bits.set(onLegs, tasks + task);
    }
    return candidates.gather(onLegs, 0, crew.capacity());
  }

  /** Prepares {@link #mostWeight} for the candidates that were gathered; returns the work. */
  long weigh(Staffing.Demand demand) {
    rate = demand.rate;
    int count = candidates.count();
    weightFrom[count] = 0;
    surplusFrom[count] = 0;
    for (int place = count - 1; place >= 0; place--) {
      int rank = candidates.rankAt(place);
      long weight = demand.weight[task(rank)];
      weightFrom[place] = weightFrom[place + 1] + weight;
      surplusFrom[place] = surplusFrom[place + 1] + Math.max(0, weight - rate * end.time[rank]);
    }
    return count / 2;
  }

  int task(int rank) {
    return StationScheduler.taskOf(entry[rank]);
  }

  private boolean isOnBack(int rank) {
    return StationScheduler.sideOf(entry[rank]) == 1;
  }

  /** Where the legs are alike, a task that is ready for both goes to the front. */
  boolean belongsInFront(int rank) {
    return legsAlike && isOnBack(rank) && Bits.has(candidates.ready, twin[rank]);
  }

  /** Whether a task that is passed over here cannot join this load later, on its other leg. */
  boolean isLastChance(int rank) {
    return twin[rank] < rank || (legsAlike && !isOnBack(rank));
  }

  /** No choice of candidates from a rank on that fits the room weighs more than this. */
  long mostWeight(int rank, int room) {
    int place = candidates.placeOf(rank);
    return Math.min(weightFrom[place], rate * room + surplusFrom[place]);
  }
}
