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
import takt.balancing.station.LoadEnumerator;
import takt.balancing.station.Probe;
import takt.balancing.station.Rule;
import takt.balancing.station.StationBeam;
import takt.balancing.station.StationTest;
import takt.core.Method;
import takt.core.Run;
import takt.core.Stop;
import takt.search.Bracket;
import takt.search.Effort;

/** The {@code heuristic} method: a line at once, then narrow beams from both ends. */
final class WarmStart {
  private static final int WIDTH = 4;
  private static final int LOADS = 6;
  private static final int STEPS_PER_STATION = 1500;
  private static final Set<Rule> RULES = EnumSet.complementOf(EnumSet.of(Rule.LIFTING));

  /** Above this, only the fullest load is followed, without the rules that take quadratic time. */
  private static final int MAX_TASKS_FOR_BEAMS = 2000;

  private static final Set<Rule> GREEDY_RULES = EnumSet.of(Rule.MAXIMAL_LOAD, Rule.SUBSET_SUM);

  private WarmStart() {}

  static <I extends SimpleLine> Method<I, Line> method() {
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

  /** Offers the line that cuts one precedence order into stations, in linear time. */
  static void offerFirstLine(Run<? extends SimpleLine, Line> run) {
    SimpleLine instance = run.instance();
    long value =
        Bracket.firstUnrefuted(
            instance.floor(),
            instance.ceiling(),
            v -> cut(instance.target(v)).isEmpty(),
            Stop.NEVER);
    run.offer(instance.line(cut(instance.target(value)).orElseThrow()));
  }

  private static Optional<int[]> cut(Target target) {
    int[] stationOf = new int[target.tasks()];
    int station = 0;
    int load = 0;
    for (int task : target.graph().order()) {
      load += target.time()[task];
      if (load > target.cycle()) {
        station++;
        load = target.time()[task];
      }
      stationOf[task] = station;
    }
    return station < target.stations() ? Optional.of(stationOf) : Optional.empty();
  }

  private static Finding beams(Target target, Set<Rule> rules, int width, int maxLoads, Stop stop) {
    Probe probe = Probe.of(target, StationTest.NONE, rules);
    Guide guide = Guide.of(probe, 0.05, 0, 0);
    return BoundedDp.eitherWay(
        back -> {
          LoadEnumerator loads =
              new LoadEnumerator(probe, LineEnd.longestFirst(probe, back))
                  .limitSteps(STEPS_PER_STATION);
          return new StationBeam(probe, List.of(loads), guide, Effort.unlimited(stop))
              .search(width, maxLoads);
        });
  }
}
