package takt.solver.balancing.exact;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import takt.core.Engine;
import takt.core.Method;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.search.Relaxation;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.data.ProbedLine;
import takt.solver.balancing.data.StabilityData;
import takt.solver.balancing.data.Target;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.StabilityChecker;

/**
 * Branch, bound and remember. Depth-first searches prove and beams find, each from the front, from
 * the back and from both ends, as subsolvers of a portfolio whose allowances grow every round.
 */
public final class Bbr {
  static final Parameter<Set<LinePruningRule>> RULES =
      LinePruningRule.switches(EnumSet.allOf(LinePruningRule.class));
  private static final Parameter<Integer> MEMORY =
      Parameter.integer(
          "memory",
          0,
          0,
          1 << 20,
          "megabytes for remembered states, up to a quarter of the run's memory; 0 for that quarter");

  private static final double PAIRED_BEAM_SHARE = 2;
  private static final double RADIUS_BEAM_SHARE = 0.4;
  private static final double LINE_END_SHARE = 2;
  private static final double TASK_BY_TASK_SHARE = 16;

  /** With fewer tasks to a station, placing them one by one shares little. */
  private static final int CROWDED = 3;

  private Bbr() {}

  public static <I extends ProbedLine> Method<I, LineBalance> method() {
    return new Method<I, LineBalance>(
            "bbr",
            Method.Kind.EXACT,
            "branch, bound and remember, with a beam to find lines",
            List.of(RULES, MEMORY),
            run -> solve(run, false))
        .keepingPlantRules()
        .admitting(RuledSearch::requireAffordable);
  }

  public static <I extends ProbedLine> Method<I, LineBalance> auto() {
    return new Method<I, LineBalance>(
            Method.AUTO,
            Method.Kind.EXACT,
            "bbr, with annealing on the best line and on the beams' near misses",
            List.of(MEMORY),
            run -> solve(run, true))
        .keepingPlantRules();
  }

  private static void solve(Run<? extends ProbedLine, LineBalance> run, boolean anneals) {
    portfolio(run, anneals).run(run.threads(), run);
  }

  /** A portfolio that solves the run, to which more subsolvers may be added. */
  public static Portfolio portfolio(Run<? extends ProbedLine, LineBalance> run, boolean anneals) {
    if (run.instance().tasks().hasRules()) {
      return RuledSearch.portfolio(run, anneals);
    }
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio = new Portfolio();
    addStationSearch(portfolio, run, anneals, 1, random);
    if (run.instance() instanceof StabilityData data && !data.stationsAlike()) {
      addStationSearch(portfolio, withCertainStations(run.on(data)), false, 1, random);
    }
    if (anneals) {
      portfolio.add(new AnnealingSubsolver(run.as("annealing"), random.split()), 0.25);
    }
    if (anneals
        && AssignmentModelSubsolver.suits(
            run.instance()
                .target(Math.max(run.instance().floor(), ProbedLine.probing(run).high())))) {
      portfolio.add(new AssignmentModelSubsolver(run.as(Engine.CPSAT)), 2);
    }
    return portfolio;
  }

  /** A run of the relaxation in which time alone limits a station. Its lines are valid here too. */
  private static Run<StabilityData, LineBalance> withCertainStations(
      Run<StabilityData, LineBalance> run) {
    StabilityData data = run.instance().withCertainStations();
    Run<StabilityData, LineBalance> relaxed =
        Relaxation.run(
            data,
            line -> StabilityChecker.check(data.stated(), line),
            run.as("certain-stations"),
            run::offer);
    run.bestSolution().ifPresent(relaxed::offer);
    return relaxed;
  }

  /** Adds the depth-first searches and the beams, whose shares are in proportion to a weight. */
  static void addStationSearch(
      Portfolio portfolio,
      Run<? extends ProbedLine, LineBalance> run,
      boolean repairs,
      double weight,
      SplittableRandom random) {
    ProbeCache probes = new ProbeCache(run.instance(), run.get(RULES));
    long quarter = run.memory() / 4;
    long memory = run.get(MEMORY) == 0 ? quarter : Math.min(quarter, (long) run.get(MEMORY) << 20);
    Target loosest = run.instance().target(run.instance().ceiling());
    if (run.get(RULES).contains(LinePruningRule.WASTE) && LineEndSearch.suits(loosest)) {
      portfolio.add(
          new LineEndSubsolver(run.as("line-ends"), probes, memory / Direction.values().length),
          LINE_END_SHARE * weight);
    }
    if (run.instance() instanceof StabilityData data
        && !data.stationsAlike()
        && run.get(RULES).contains(LinePruningRule.MEMORY)
        && TaskByTask.suits(loosest)) {
      portfolio.add(
          new TaskByTaskSubsolver(run.as("task-by-task"), probes, random.split()),
          (loosest.tasks() >= CROWDED * loosest.stations() ? TASK_BY_TASK_SHARE : 1) * weight);
    }
    double estimateShare = estimateShare(run.instance(), loosest);
    for (Direction direction : Direction.values()) {
      double share = direction == Direction.BOTH ? weight / 2 : weight;
      portfolio.add(
          new DepthFirstSubsolver(
              run.as("bbr"), probes, direction, memory / Direction.values().length),
          share);
      portfolio.add(
          new BeamSubsolver(run.as("beam"), probes, direction, repairs, random.split()), share / 2);
      if (estimateShare > 0) {
        portfolio.add(
            new EstimateBeamSubsolver(run.as("estimate-beam"), probes, direction, random.split()),
            estimateShare * weight);
      }
    }
  }

  /** The share of each {@link EstimateBeamSubsolver}; 0 where there is none. */
  private static double estimateShare(ProbedLine instance, Target loosest) {
    if (TwoSizes.describes(loosest)) {
      return PAIRED_BEAM_SHARE;
    }
    return instance instanceof StabilityData && instance.stationsAlike() ? RADIUS_BEAM_SHARE : 0;
  }
}
