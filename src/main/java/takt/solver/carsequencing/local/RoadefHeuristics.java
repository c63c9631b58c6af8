package takt.solver.carsequencing.local;

import java.util.SplittableRandom;
import takt.core.Run;
import takt.search.Cooling;
import takt.solver.carsequencing.data.RoadefDay;
import takt.spec.carsequencing.RoadefInstance;
import takt.spec.sequence.Sequence;

/** The greedy starts of {@code csp-roadef}, and the short annealing that improves them. */
public final class RoadefHeuristics {
  private static final int QUICK_MOVES = 100;

  private RoadefHeuristics() {}

  /** The moves of the {@code heuristic} method. */
  private static long quickMoves(RoadefInstance instance) {
    return (long) QUICK_MOVES * instance.orders().cars();
  }

  public static void heuristic(Run<RoadefInstance, Sequence> run) {
    RoadefDay day = new RoadefDay(run.instance());
    SplittableRandom random = new SplittableRandom(run.seed());
    offerStarts(run, day, random);
    new RoadefAnnealer(run, day, random).round(Cooling.counted(quickMoves(run.instance()), run));
  }

  /** Offers this many greedy sequences, and at least one. */
  public static void offerGreedy(
      Run<RoadefInstance, Sequence> run, int runs, SplittableRandom random) {
    RoadefDay day = new RoadefDay(run.instance());
    for (int done = 0; done == 0 || (done < runs && !run.requested()); done++) {
      run.offer(day.sequence(RoadefGreedy.greedy(day, random)));
    }
  }

  /** Offers the plant's own order, repaired if it breaks the batch limit, and a greedy one. */
  public static void offerStarts(
      Run<RoadefInstance, Sequence> run, RoadefDay day, SplittableRandom random) {
    run.offer(day.sequence(RoadefGreedy.repair(day, day.listedOrder())));
    run.offer(day.sequence(RoadefGreedy.greedy(day, random)));
  }
}
