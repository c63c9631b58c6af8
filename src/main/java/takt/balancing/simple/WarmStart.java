package takt.balancing.simple;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import takt.balancing.Line;
import takt.balancing.SimpleLine;
import takt.balancing.Target;
import takt.balancing.station.Finding;
import takt.balancing.station.Guide;
import takt.balancing.station.LineEnd;
import takt.balancing.station.LoadSource;
import takt.balancing.station.Probe;
import takt.balancing.station.Rule;
import takt.balancing.station.StationBeam;
import takt.balancing.station.StationLimit;
import takt.core.Method;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.search.ObjectiveProbing;

/** The {@code heuristic} method: a line at once, then narrow beams from both ends. */
public final class WarmStart {
  private static final int WIDTH = 4;
  private static final int LOADS = 6;
  private static final int STEPS_PER_STATION = 1500;
  private static final Set<Rule> RULES = EnumSet.complementOf(EnumSet.of(Rule.LIFTING));

  /** Above this, only the fullest load is followed, without the rules that take quadratic time. */
  private static final int MAX_TASKS_FOR_BEAMS = 2000;

  private static final Set<Rule> GREEDY_RULES = EnumSet.of(Rule.MAXIMAL_LOAD, Rule.SUBSET_SUM);

  private WarmStart() {}

  public static <I extends SimpleLine> Method<I, Line> method() {
    return new Method<>(
        "heuristic",
        Method.Kind.CONSTRUCTIVE,
        "narrow beams from both ends; the warm start",
        List.of(),
        run -> {
          offerFirstLine(run);
          if (run.instance().tasks().count() > MAX_TASKS_FOR_BEAMS) {
            SimpleLine.bracket(run)
                .descend(
                    (value, stop) ->
                        beams(run.instance().target(value), GREEDY_RULES, 1, 1, stop).report(run));
            return;
          }
          SimpleLine.bracket(run)
              .descend(
                  (value, stop) ->
                      beams(run.instance().target(value), RULES, WIDTH, LOADS, stop).report(run));
        });
  }

  /**
   * Offers the line that cuts one precedence order into stations, in linear time, if that fits the
   * line.
   */
  public static void offerFirstLine(Run<? extends SimpleLine, Line> run) {
    SimpleLine instance = run.instance();
    long value =
        ObjectiveProbing.firstUnrefuted(
            instance.floor(),
            instance.ceiling(),
            v -> cut(instance.target(v)).isEmpty(),
            Stop.NEVER);
    cut(instance.target(value)).ifPresent(stationOf -> run.offer(instance.line(stationOf)));
  }

  /** Looks for a line at one value with narrow beams; returns whether it offered one. */
  public static boolean offerAt(Run<? extends SimpleLine, Line> run, long value) {
    return beams(run.instance().target(value), RULES, WIDTH, LOADS, run).report(run)
        == SearchStatus.SOLVED;
  }

  /** The stations that the tasks fill in precedence order, if the target has that many. */
  public static Optional<int[]> cut(Target target) {
    StationLimit.Gauge gauge = VectorLimit.gaugeOf(target);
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

  private static Finding beams(Target target, Set<Rule> rules, int width, int maxLoads, Stop stop) {
    Probe probe = Probe.of(target, rules);
    Guide guide = Guide.of(probe, 0.05, 0, 0);
    return StationDp.eitherWay(
        back -> {
          LoadSource loads =
              LoadSource.of(probe, LineEnd.longestFirst(probe, back), STEPS_PER_STATION, true);
          return new StationBeam(probe, List.of(loads), guide, Effort.unlimited(stop))
              .search(width, maxLoads);
        });
  }
}
