package takt.solver.balancing.paper;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Run;
import takt.core.Stop;
import takt.search.Effort;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.LineSearchResult;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.solver.balancing.data.Windows;
import takt.solver.balancing.exact.BeamGuide;
import takt.solver.balancing.exact.LoadMeasure;
import takt.solver.balancing.exact.LoadSource;
import takt.solver.balancing.exact.StationBeam;
import takt.solver.balancing.local.FirstLine;
import takt.spec.balancing.LineBalance;

/**
 * The bounded dynamic program of Álvarez-Miranda, Pereira, Torres-Meruvia and Vilà (2021): after
 * their preprocessing, each state yields its {@code transitions} least idle loads, and each stage
 * keeps its {@code width} least idle states.
 */
public record StationDp(int width, int transitions, long memory) {
  private static final Set<LinePruningRule> RULES =
      EnumSet.of(
          LinePruningRule.MAXIMAL_LOAD,
          LinePruningRule.SUBSET_SUM,
          LinePruningRule.WINDOWS,
          LinePruningRule.LIFTING,
          LinePruningRule.WEIGHTS);

  /** The paper has no such limit, but one state of a large instance can have billions of loads. */
  private static final long STEPS_PER_TRANSITION = 2000;

  static Parameter<Integer> widthParameter(int fallback) {
    return Parameter.integer("width", fallback, 1, 1_000_000, "states kept per stage (w)");
  }

  static Parameter<Integer> transitionsParameter(int fallback) {
    return Parameter.integer("transitions", fallback, 1, 1_000_000, "loads kept per state (t)");
  }

  public static <I extends ProbedLine> Method<I, LineBalance> method() {
    Parameter<Integer> width = widthParameter(1600);
    Parameter<Integer> transitions = transitionsParameter(400);
    return new Method<>(
        "bdp",
        Method.Kind.CONSTRUCTIVE,
        "bisection with bounded dynamic programming (BS-BDP)",
        List.of(width, transitions),
        run -> new StationDp(run.get(width), run.get(transitions), run.memory()).bisect(run));
  }

  static Probe prepare(Target target) {
    return Probe.of(target, RULES);
  }

  /** The paper's task order: the earliest first station, then the longest. */
  static double[] standardOrder(Probe probe, boolean back) {
    Target target = probe.target();
    Windows windows = probe.windows();
    double[] priority = new double[target.tasks()];
    Arrays.setAll(
        priority,
        task ->
            (back ? windows.last()[task] : -windows.first()[task]) * (target.cycle() + 1.0)
                + target.time()[task]);
    return priority;
  }

  void bisect(Run<? extends ProbedLine, LineBalance> run) {
    FirstLine.offer(run);
    ProbedLine.probing(run)
        .bisect(
            (value, stop) -> {
              Probe probe = prepare(run.instance().target(value));
              return LineSearchResult.eitherWay(
                      back -> search(probe, back, standardOrder(probe, back), stop))
                  .report(run);
            });
  }

  LineSearchResult search(Probe probe, boolean back, double[] priority, Stop stop) {
    LoadSource loads =
        LoadMeasure.of(probe)
            .loads(
                probe,
                new LineEnd(probe, back, priority),
                STEPS_PER_TRANSITION * transitions,
                true);
    return new StationBeam(
            probe,
            new StationBeam.Setup(List.of(loads), BeamGuide.leastIdle(probe)),
            memory,
            Effort.unlimited(stop))
        .search(width, transitions)
        .withoutProof();
  }
}
