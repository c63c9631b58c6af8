package takt.solver.balancing.cp;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.CpSat;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.ProbedLine;
import takt.spec.balancing.LineBalance;

/**
 * The search of {@link CpSatStations}: objective probing upwards from the bound, from each end of
 * the line, with twice the work each round.
 */
public final class CpSatLine implements Portfolio.Subsolver {
  /** A larger model takes longer to build for each question than the linear one takes to solve. */
  private static final long MAX_CELLS = 60_000;

  private static final long FIRST_NODES = 15_000;

  /**
   * While there is no line, the search from the back first asks for one this share above the bound,
   * which is easier to find.
   */
  private static final double SPARE = 0.25;

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ProbeCache probes;
  private final ObjectiveProbing probing;
  private final boolean back;
  private final Random random;
  private long nodes = FIRST_NODES;

  private CpSatLine(Run<? extends ProbedLine, LineBalance> run, ProbeCache probes, boolean back) {
    this.run = run;
    this.probes = probes;
    this.back = back;
    probing = ProbedLine.probing(run);
    random = new Random(run.seed());
  }

  /** Whether the instance has no plant rules, and is small enough. */
  public static boolean takes(ProbedLine instance) {
    long stations = instance.target(instance.floor()).stations();
    return !instance.tasks().hasRules() && instance.tasks().count() * stations <= MAX_CELLS;
  }

  public static void solve(Run<? extends ProbedLine, LineBalance> run) {
    ProbeCache probes =
        new ProbeCache(
            run.instance(), LinePruningRule.filtering(EnumSet.allOf(LinePruningRule.class)));
    Portfolio portfolio = new Portfolio();
    for (boolean back : run.instance().stationsAlike() ? List.of(false, true) : List.of(false)) {
      portfolio.add(new CpSatLine(run, probes, back), 1);
    }
    portfolio.run(run.threads(), run);
  }

  @Override
  public Portfolio.Step step() {
    if (back && run.bestSolution().isEmpty() && probing.open()) {
      probing.ask(Math.min(probing.high(), (long) (probing.low() * (1 + SPARE)) + 1), this::ask);
    }
    probing.ascend(this::ask);
    nodes *= 2;
    return new Portfolio.Step(nodes, false, probing.open());
  }

  private SearchStatus ask(long value, Stop stop) {
    Probe probe = probes.withLpWeights(value, Effort.ofNodes(nodes, stop)).probe();
    if (probe.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    return CpSat.solve(
        new CpSatStations(probe, back)
            .formulation(
                StationBranching.shaken(probe.lengths(), random),
                stationOf -> run.instance().line(stationOf, back)),
        Budget.slice(run, stop, random.nextLong(), nodes),
        run::offer,
        bound -> {});
  }
}
