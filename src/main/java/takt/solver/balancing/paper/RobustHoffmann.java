package takt.solver.balancing.paper;

import java.util.stream.IntStream;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Bits;
import takt.solver.balancing.bound.LineBounds;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.RobustLimit;
import takt.solver.balancing.data.Rsalbp1Data;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.local.FirstLine;
import takt.spec.balancing.LineBalance;

/**
 * Hoffmann's heuristic as in Pereira and Álvarez-Miranda (2018): 625 settings of four weights, from
 * both ends.
 */
public final class RobustHoffmann {
  public static final Parameter<Integer> LOADS =
      Parameter.integer("loads", 1000, 1, 1_000_000, "loads compared per station");

  private static final int LEVELS = 5;
  private static final double STEP = 0.025;

  private RobustHoffmann() {}

  public static void run(Run<Rsalbp1Data, LineBalance> run) {
    FirstLine.offer(run);
    ProbedLine.probing(run)
        .descend(
            (value, stop) ->
                LineSearchResult.eitherWay(
                        back ->
                            searchGrid(
                                run.instance().target(value),
                                run.instance().limit(value),
                                back,
                                run.get(LOADS),
                                stop))
                    .report(run));
  }

  /** Lifts the bound by the LP over station loads, and then looks for a line. */
  public static void afterLpBound(Run<Rsalbp1Data, LineBalance> run) {
    FirstLine.offer(run);
    ProbedLine.probing(run)
        .climbAll(
            (value, stop) ->
                LineBounds.packingLp(run.instance().target(value), stop)
                    ? SearchStatus.INFEASIBLE
                    : SearchStatus.UNKNOWN);
    run(run.as("hoffmann"));
  }

  private static LineSearchResult searchGrid(
      Target target, RobustLimit limit, boolean back, int maxLoads, Stop stop) {

    PrecedenceGraph graph = target.graph().seenFrom(back);
    BestLoad chooser = new BestLoad(target, back, limit.taskShares(), maxLoads);
    for (int setting = LEVELS * LEVELS * LEVELS * LEVELS - 1;
        setting >= 0 && !stop.requested();
        setting--) {
      double[] weight =
          IntStream.iterate(setting, rest -> rest / LEVELS)
              .limit(4)
              .mapToDouble(rest -> STEP * (rest % LEVELS))
              .toArray();
      double[] merit =
          IntStream.range(0, target.tasks())
              .mapToDouble(
                  task ->
                      weight[0] * limit.time()[task]
                          + weight[1] * limit.deviation()[task]
                          + weight[2] * Bits.count(graph.descendants(task))
                          - weight[3])
              .toArray();
      int[] stationOf = new int[target.tasks()];
      long[] open = Bits.all(target.tasks());
      for (int closed = 0;
          closed < target.stations() && !Bits.isEmpty(open) && !stop.requested();
          closed++) {
        for (int task : chooser.take(open, (load, size) -> BestLoad.total(merit, load, size))) {
          stationOf[task] = back ? target.stations() - 1 - closed : closed;
        }
      }
      if (Bits.isEmpty(open)) {
        return LineSearchResult.found(stationOf);
      }
    }
    return LineSearchResult.none(false, 0);
  }
}
