package takt.solver.balancing.cp;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.core.Stop;
import takt.engine.Budget;
import takt.engine.Choco;
import takt.search.Effort;
import takt.search.Restarts;
import takt.solver.balancing.bound.FailedStates;
import takt.solver.balancing.bound.LineEnd;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.Target;
import takt.spec.balancing.LineBalance;

/**
 * The {@code choco} method. It builds the model anew for each value that it asks about, which gives
 * tighter windows than minimising would. It restarts with a growing node limit and shaken
 * priorities, from each end of the line, and keeps the states that have failed as nogoods.
 */
public final class ChocoLine {
  private static final long MAX_CELLS = 1_200_000;

  private static final Parameter<Set<LinePruningRule>> RULES =
      LinePruningRule.switches(EnumSet.complementOf(EnumSet.of(LinePruningRule.WASTE)));

  private final Run<? extends ProbedLine, LineBalance> run;
  private final ProbeCache probes;
  private final boolean back;
  private final FailedStates failed;
  private final Random random;

  private ChocoLine(Run<? extends ProbedLine, LineBalance> run, ProbeCache probes, boolean back) {
    this.run = run;
    this.probes = probes;
    this.back = back;
    failed = new FailedStates(run.instance().tasks().count(), run.memory() / 8);
    random = new Random(run.seed());
  }

  public static <I extends ProbedLine> Method<I, LineBalance> method() {
    return Method.of(
        Engine.CHOCO,
        "station variables and packing on Choco, station by station",
        List.of(RULES),
        ChocoLine::solve);
  }

  private static void solve(Run<? extends ProbedLine, LineBalance> run) {
    ProbedLine instance = run.instance();
    Target loosest =
        instance.target(Math.min(instance.ceiling(), ProbedLine.probing(run).high() + 1));
    if (instance.largestTotal() > Choco.LARGEST_NUMBER) {
      throw run.decline("its times add up to more than Choco's integers hold", "cpsat or auto");
    }
    if ((long) loosest.tasks() * loosest.stations() > MAX_CELLS) {
      throw run.decline(
          "%d tasks by %d stations is too large a model"
              .formatted(loosest.tasks(), loosest.stations()),
          "lns or auto");
    }
    ProbeCache probes =
        new ProbeCache(
            instance,
            loosest.hasRules() ? LinePruningRule.filtering(run.get(RULES)) : run.get(RULES));
    Portfolio portfolio = new Portfolio();
    for (boolean back :
        instance.stationsAlike() && !loosest.hasRules() ? List.of(false, true) : List.of(false)) {
      portfolio.add(
          new Restarts(
              ProbedLine.probing(run),
              200 + 2L * loosest.tasks(),
              new ChocoLine(run, probes, back)::ask),
          1);
    }
    portfolio.run(run.threads(), run);
  }

  private SearchStatus ask(long value, long nodes, Stop stop) {
    ProbeCache.Prepared prepared = probes.withLpWeights(value, Effort.ofNodes(nodes, stop));
    Probe probe = prepared.probe();
    if (probe.refuted()) {
      return SearchStatus.INFEASIBLE;
    }
    LineEnd end = prepared.end(back);
    ChocoStations line = ChocoStations.of(probe, end);
    StationBranching branching = line.branching(probe, random);
    preferDominantLoads(line, probe, end);
    if (probe.uses(LinePruningRule.MEMORY)) {
      rememberFailedStates(line, branching, value);
    }
    return Choco.solve(
        line.formulation(branching, stationOf -> run.instance().line(stationOf, back)),
        Budget.slice(run, stop, run.seed(), nodes),
        run::offer);
  }

  private static void preferDominantLoads(ChocoStations line, Probe probe, LineEnd end) {
    if (probe.uses(LinePruningRule.MAXIMAL_LOAD) || probe.uses(LinePruningRule.JACKSON)) {
      line.post(
          "load dominance",
          new LoadDominancePropagator(line.stationVariables(), line.loads(), probe, end));
    }
  }

  private void rememberFailedStates(ChocoStations line, StationBranching branching, long value) {
    FailedStatesPropagator memory =
        new FailedStatesPropagator(
            line.stationVariables(), line.stations(), failed, run.instance().capacityRank(value));
    line.post("failed states", memory);
    branching.telling(memory::enter);
  }
}
