package takt.solver.balancing.exact;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import takt.core.Method;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.PruningRule;
import takt.solver.balancing.data.StationLimit;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.VectorLimit;
import takt.solver.balancing.paper.StationDp;
import takt.spec.balancing.LineBalance;

/** The {@code heuristic} method: a line at once, then narrow beams from both ends. */
public final class NarrowBeams {
  private static final int WIDTH = 4;
  private static final int LOADS = 6;
  private static final int STEPS_PER_STATION = 1500;
  private static final Set<PruningRule> RULES =
      EnumSet.complementOf(EnumSet.of(PruningRule.LIFTING));

  /** Above this, only the fullest load is followed, without the rules that take quadratic time. */
  private static final int MAX_TASKS_FOR_BEAMS = 2000;

  private static final Set<PruningRule> GREEDY_RULES =
      EnumSet.of(PruningRule.MAXIMAL_LOAD, PruningRule.SUBSET_SUM);

  private NarrowBeams() {}

  public static <I extends ProbedLine> Method<I, LineBalance> method() {
    return new Method<>(
        "heuristic",
        Method.Kind.CONSTRUCTIVE,
        "narrow beams from both ends; the warm start",
        List.of(),
        run -> {
          offerFirstLine(run);
          if (run.instance().tasks().count() > MAX_TASKS_FOR_BEAMS) {
            ProbedLine.probing(run)
                .descend(
                    (value, stop) ->
                        beams(run.instance().target(value), GREEDY_RULES, 1, 1, stop).report(run));
            return;
          }
          ProbedLine.probing(run)
              .descend(
                  (value, stop) ->
                      beams(run.instance().target(value), RULES, WIDTH, LOADS, stop).report(run));
        });
  }

  /**
   * Offers the line that cuts one precedence order into stations, in linear time, if that fits the
   * line.
   */
  public static void offerFirstLine(Run<? extends ProbedLine, LineBalance> run) {
    ProbedLine instance = run.instance();
    long value =
        ObjectiveProbing.firstUnrefuted(
            instance.floor(),
            instance.ceiling(),
            v -> cut(instance.target(v)).isEmpty(),
            Stop.NEVER);
    cut(instance.target(value)).ifPresent(stationOf -> run.offer(instance.line(stationOf)));
  }

  /** Looks for a line at one value with narrow beams; returns whether it offered one. */
  public static boolean offerAt(Run<? extends ProbedLine, LineBalance> run, long value) {
    return beams(run.instance().target(value), RULES, WIDTH, LOADS, run).report(run)
        == SearchStatus.SOLVED;
  }

  /** The stations that the tasks fill in precedence order, if the target has that many. */
  public static Optional<int[]> cut(Target target) {
    StationLimit.OpenStation gauge = VectorLimit.gaugeOf(target);
    int[] stationOf = new int[target.tasks()];
    int station = 0;
    gauge.open(0);
    for (int task : target.graph().order()) {
      while (!gauge.fits(task)) {
        if (++station == target.stations()) {
          return Optional.empty();
        }
        gauge.open(station);
      }
      gauge.add(task);
      stationOf[task] = station;
    }
    return Optional.of(stationOf);
  }

  private static LineSearchResult beams(
      Target target, Set<PruningRule> rules, int width, int maxLoads, Stop stop) {
    Probe probe = Probe.of(target, rules);
    BeamGuide guide = BeamGuide.of(probe, 0.05, 0, 0);
    return StationDp.eitherWay(
        back -> {
          LoadSource loads =
              LoadSource.of(probe, LineEnd.longestFirst(probe, back), STEPS_PER_STATION, true);
          return new StationBeam(probe, List.of(loads), guide, Effort.unlimited(stop))
              .search(width, maxLoads);
        });
  }
}
