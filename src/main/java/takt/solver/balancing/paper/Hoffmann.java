package takt.solver.balancing.paper;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Stop;
import takt.search.Bits;
import takt.search.Effort;
import takt.search.Shortlist;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.PrecedenceGraph;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.exact.LeastIdleLoads;
import takt.solver.balancing.local.FirstLine;
import takt.spec.balancing.LineBalance;

/**
 * Hoffmann's heuristic (1963) as modified by Sewell and Jacobson (2012): fill station after station
 * with the best of the first few thousand maximal loads, for each point of a grid of weights.
 */
public final class Hoffmann {
  private static final Parameter<Integer> LOADS =
      Parameter.integer("loads", 5000, 1, 1_000_000, "loads compared per station");
  private static final double[] POSITION_WEIGHTS = {0, 0.005, 0.01, 0.015, 0.02};
  private static final double[] SUCCESSOR_WEIGHTS = POSITION_WEIGHTS;
  private static final double[] TASK_CHARGES = {0, 0.01, 0.02, 0.03};
  private static final int UNIT = 1000;

  private final Target target;
  private final PrecedenceGraph graph;
  private final LeastIdleLoads enumerator;
  private final int maxLoads;
  private final Effort effort;

  private Hoffmann(Probe probe, boolean back, int maxLoads, Stop stop) {
    this.target = probe.target();
    this.graph = target.graph().seenFrom(back);
    this.enumerator =
        new LeastIdleLoads(probe, LineEnd.longestFirst(probe, back))
            .firstComeOnly()
            .limitSteps(1000L * (maxLoads + target.tasks()));
    this.maxLoads = maxLoads;
    this.effort = Effort.unlimited(stop);
  }

  public static <I extends ProbedLine> Method<I, LineBalance> method() {
    return new Method<>(
        "hoffmann",
        Method.Kind.CONSTRUCTIVE,
        "the modified Hoffmann heuristic over a grid of weights",
        List.of(LOADS),
        run -> {
          FirstLine.offer(run);
          ProbedLine.probing(run)
              .descend(
                  (value, stop) -> {
                    Probe probe =
                        Probe.of(
                            run.instance().target(value),
                            EnumSet.of(LinePruningRule.MAXIMAL_LOAD, LinePruningRule.SUBSET_SUM));
                    return LineSearchResult.eitherWay(
                            back -> new Hoffmann(probe, back, run.get(LOADS), stop).searchGrid())
                        .report(run);
                  });
        });
  }

  private LineSearchResult searchGrid() {
    for (double position : POSITION_WEIGHTS) {
      for (double successor : SUCCESSOR_WEIGHTS) {
        for (double charge : TASK_CHARGES) {
          Optional<int[]> line =
              effort.exhausted() ? Optional.empty() : fill(merits(position, successor, charge));
          if (line.isPresent()) {
            return LineSearchResult.found(line.get());
          }
        }
      }
    }
    return LineSearchResult.none(false, 0);
  }

  private long[] merits(double position, double successor, double charge) {
    long[] merit = new long[target.tasks()];
    for (int task = 0; task < merit.length; task++) {
      int time = target.time()[task];
      long positionalWeight = time + Bits.sum(graph.descendants(task), target.time());
      merit[task] =
          Math.round(
              UNIT
                  * (time
                      + position * positionalWeight
                      + successor * graph.successors(task).length
                      - charge));
    }
    return merit;
  }

  private Optional<int[]> fill(long[] merit) {
    int[] stationOf = new int[target.tasks()];
    long[] open = Bits.all(target.tasks());
    Shortlist loads = new Shortlist(open.length);
    for (int closed = 0; !Bits.isEmpty(open); closed++) {
      loads.reset(maxLoads);
      enumerator.propose(open, closed, target.stations() - closed, loads, effort);
      if (loads.size() == 0 || effort.exhausted()) {
        return Optional.empty();
      }
      long[] rest = afterBestLoad(open, loads, merit);
      for (int task : Bits.difference(open, rest)) {
        stationOf[task] = enumerator.back() ? target.stations() - 1 - closed : closed;
      }
      open = rest;
    }
    return Optional.of(stationOf);
  }

  private static long[] afterBestLoad(long[] open, Shortlist loads, long[] merit) {
    long[] rest = new long[open.length];
    int best = 0;
    long bestMerit = Long.MIN_VALUE;
    for (int i = 0; i < loads.size(); i++) {
      loads.copySet(i, rest);
      long loadMerit = Bits.sumOfDifference(open, rest, merit);
      if (loadMerit > bestMerit) {
        bestMerit = loadMerit;
        best = i;
      }
    }
    loads.copySet(best, rest);
    return rest;
  }
}
