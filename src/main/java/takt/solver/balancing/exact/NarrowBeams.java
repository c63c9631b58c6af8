package takt.solver.balancing.exact;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import takt.core.Method;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.search.Effort;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.local.FirstLine;
import takt.spec.balancing.LineBalance;

/**
 * The {@code heuristic} method: a line at once, and then the station search cut to narrow beams
 * from both ends.
 */
public final class NarrowBeams {
  private static final int WIDTH = 4;
  private static final int LOADS = 6;
  private static final int STEPS_PER_STATION = 1500;
  private static final BeamStyle STYLE = new BeamStyle(0.05, 0, 0, 0);
  private static final Set<LinePruningRule> RULES =
      EnumSet.complementOf(EnumSet.of(LinePruningRule.LIFTING));

  /** Above this, only the fullest load is followed, without the rules that take quadratic time. */
  private static final int MAX_TASKS_FOR_BEAMS = 2000;

  private static final Set<LinePruningRule> GREEDY_RULES =
      EnumSet.of(LinePruningRule.MAXIMAL_LOAD, LinePruningRule.SUBSET_SUM);

  private NarrowBeams() {}

  public static <I extends ProbedLine> Method<I, LineBalance> method() {
    return new Method<>(
        Method.HEURISTIC,
        Method.Kind.CONSTRUCTIVE,
        "narrow beams from both ends; the warm start",
        List.of(),
        NarrowBeams::solve);
  }

  static void solve(Run<? extends ProbedLine, LineBalance> run) {
    FirstLine.offer(run);
    boolean greedy = run.instance().tasks().count() > MAX_TASKS_FOR_BEAMS;
    ProbedLine.probing(run).descend((value, stop) -> beams(run, value, greedy, stop));
  }

  /** Looks for a line at one value with narrow beams; returns whether it offered one. */
  public static boolean offerAt(Run<? extends ProbedLine, LineBalance> run, long value) {
    return beams(run, value, false, run) == SearchStatus.SOLVED;
  }

  private static SearchStatus beams(
      Run<? extends ProbedLine, LineBalance> run, long value, boolean greedy, Stop stop) {
    Probe probe = Probe.of(run.instance().target(value), greedy ? GREEDY_RULES : RULES);
    LoadMeasure measure = LoadMeasure.of(probe);
    BeamGuide guide = measure.guide(probe, STYLE);
    return LineSearchResult.eitherWay(
            back -> {
              LoadSource loads =
                  measure.loads(probe, LineEnd.longestFirst(probe, back), STEPS_PER_STATION, true);
              return new StationBeam(
                      probe,
                      new StationBeam.Setup(List.of(loads), guide),
                      run.memory(),
                      Effort.unlimited(stop))
                  .search(greedy ? 1 : WIDTH, greedy ? 1 : LOADS);
            })
        .report(run);
  }
}
