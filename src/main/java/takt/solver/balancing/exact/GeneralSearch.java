package takt.solver.balancing.exact;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import takt.core.Bound;
import takt.core.Engine;
import takt.core.Parameter;
import takt.core.Portfolio;
import takt.core.Run;
import takt.core.SearchStatus;
import takt.engine.Budget;
import takt.engine.LinearEngine;
import takt.engine.Natives;
import takt.search.Effort;
import takt.search.ObjectiveProbing;
import takt.solver.balancing.bound.Probe;
import takt.solver.balancing.bound.ProbeCache;
import takt.solver.balancing.data.GeneralData;
import takt.solver.balancing.data.GeneralFragment;
import takt.solver.balancing.data.LinePruningRule;
import takt.solver.balancing.mip.LinearGeneral;
import takt.spec.Score;
import takt.spec.balancing.LineBalance;
import takt.spec.balancing.LineKind;
import takt.spec.balancing.Workforce;

/**
 * The tuned methods of a general line. The scores of their runs are {@linkplain GeneralData#byValue
 * values}.
 */
public final class GeneralSearch {
  /** The parameters of {@code bbr}. */
  public static final List<Parameter<?>> PARAMETERS = List.of(Bbr.RULES);

  private static final GeneralSubsolver.Schedule DEPTH_FIRST =
      new GeneralSubsolver.Schedule(50_000, 2, true, true);
  private static final GeneralSubsolver.Schedule DESCENDING =
      new GeneralSubsolver.Schedule(50_000, 2, false, true);
  private static final GeneralSubsolver.Schedule BEAMS =
      new GeneralSubsolver.Schedule(4, 1.4, false, false);

  // Shares of the work. Those of proofs and beams are shared among the directions.
  private static final double PROOF_SHARE = 3;
  private static final double BEAM_SHARE = 2;
  private static final double BEAM_SHARE_WITH_WORKERS = 0.6;
  private static final double RELAXATION_SHARE = 0.5;
  private static final double MODEL_SHARE = 2;

  private static final long FIRST_MODEL_STEPS = 40_000_000;
  private static final long STEPS_PER_NODE = 2500;
  private static final long MOST_MODEL_SIZE = 60_000;

  /** Each load is listed once, so little is worth remembering. */
  private static final long LISTING_MEMORY = 1 << 20;

  private static final int NARROW = 2;
  private static final long STEPS_FOR_ANY_LINE = 20_000_000;

  private static final Set<LinePruningRule> QUICK_RULES =
      EnumSet.complementOf(
          EnumSet.of(LinePruningRule.LIFTING, LinePruningRule.PACKING_LP, LinePruningRule.JACKSON));

  private GeneralSearch() {}

  /** With {@code all}, CP-SAT runs beside the station search under plant rules. */
  public static void solve(Run<GeneralData, LineBalance> run, boolean all) {
    GeneralData data = run.instance();
    if (data.kind() == LineKind.MIXED_MODEL) {
      Bbr.portfolio(run.on(data.relaxed()), all).run(run.threads(), run);
      return;
    }
    ProbeCache probes = probes(data, run.get(Bbr.RULES));
    Set<Direction> directions = GeneralStations.directions(data);
    SplittableRandom random = new SplittableRandom(run.seed());
    Portfolio portfolio = new Portfolio();
    addProofs(portfolio, run.as("bbr"), probes, directions);
    double beamShare =
        (data.instance().hasWorkers() ? BEAM_SHARE_WITH_WORKERS : BEAM_SHARE) / directions.size();
    for (Direction direction : directions) {
      portfolio.add(
          beams(run.as("beam"), probes, direction, run.memory() / 32, random.split()), beamShare);
    }
    if (!data.instance().hasWorkers() && !data.tasks().hasRules()) {
      portfolio.add(
          new RelaxationSubsolver(run.as("simple-line"), run.memory() / 16), RELAXATION_SHARE);
    }
    if (all && data.tasks().hasRules()) {
      portfolio.add(model(run.as(Engine.CPSAT)), MODEL_SHARE);
    }
    portfolio.run(run.threads(), run);
  }

  /**
   * The LP over the loads that can be scheduled with their setups, as the station search uses it.
   */
  public static Bound<GeneralData> setupBound() {
    return new Bound<>(
        "setup-lp",
        false,
        (data, limits) -> {
          ProbeCache probes = probes(data, EnumSet.allOf(LinePruningRule.class));
          return Score.of(
              ObjectiveProbing.firstUnrefuted(
                  data.floor(),
                  data.ceiling(),
                  value ->
                      probes
                          .withLpWeights(value, new Effort(Integer.MAX_VALUE, limits))
                          .probe()
                          .refuted(),
                  limits));
        });
  }

  /** Declines what the station search of a simple line declines, where that is the search. */
  public static void admit(Run<GeneralData, LineBalance> run) {
    if (run.instance().kind() == LineKind.MIXED_MODEL) {
      RuledSearch.requireAffordable(run.on(run.instance().relaxed()));
    }
  }

  /**
   * Narrow beams from each end. If they find no line at all, a short depth-first search seeks any.
   */
  public static void heuristic(Run<GeneralData, LineBalance> run) {
    GeneralData data = run.instance();
    ObjectiveProbing probing = GeneralData.probing(run);
    ProbeCache probes = new ProbeCache(data.relaxed(), QUICK_RULES);
    GeneralStations stations = new GeneralStations(run, run.memory() / 16);
    SplittableRandom random = new SplittableRandom(run.seed());
    List<Direction> ends =
        GeneralStations.directions(data).stream()
            .filter(direction -> direction != Direction.BOTH)
            .toList();
    ObjectiveProbing.Trial beams =
        GeneralSubsolver.stationsFirst(
            data,
            probing,
            (value, stop) -> {
              Probe probe = probes.at(data.first(value)).probe();
              SearchStatus status = SearchStatus.UNKNOWN;
              for (int end = 0; end < ends.size() && status == SearchStatus.UNKNOWN; end++) {
                status =
                    stations.beam(
                        value, probe, ends.get(end), NARROW, random, Effort.unlimited(stop));
              }
              return status;
            });
    if (data.instance().givesStations()) {
      for (long value = Math.max(probing.low(), likelyNeed(data));
          run.bestSolution().isEmpty() && value < data.ceiling() && probing.open();
          value *= 2) {
        probing.ask(value, beams);
      }
      probing.bisect(beams);
    } else {
      probing.descend(beams);
    }
    if (run.bestSolution().isEmpty() && probing.open()) {
      probing.ask(
          data.ceiling(),
          (value, stop) ->
              stations.depthFirst(
                  value,
                  probes.at(data.first(value)).probe(),
                  Direction.FORWARD,
                  new Effort(STEPS_FOR_ANY_LINE, stop)));
      probing.descend(beams);
    }
  }

  /**
   * With workers a state costs so much that two searches share one proof. Otherwise each direction
   * has its own.
   */
  private static void addProofs(
      Portfolio portfolio,
      Run<GeneralData, LineBalance> run,
      ProbeCache probes,
      Set<Direction> directions) {
    long memory = run.memory() / 8;
    if (run.instance().instance().hasWorkers() && !run.instance().tasks().hasRules()) {
      Direction direction =
          directions.contains(Direction.BOTH) ? Direction.BOTH : Direction.FORWARD;
      GeneralStations stations = new GeneralStations(run, memory);
      portfolio.add(depthFirst(run, stations, DESCENDING, probes, direction), PROOF_SHARE / 2);
      portfolio.add(
          depthFirst(run, stations.partner(), DEPTH_FIRST, probes, direction), PROOF_SHARE / 2);
    } else {
      directions.forEach(
          direction ->
              portfolio.add(
                  depthFirst(
                      run,
                      new GeneralStations(run, 2 * memory / directions.size()),
                      DEPTH_FIRST,
                      probes,
                      direction),
                  PROOF_SHARE / directions.size()));
    }
  }

  /**
   * A need at which a narrow beam mostly finds a line: somewhat above the bound, or the workers'
   * mean load.
   */
  private static long likelyNeed(GeneralData data) {
    Workforce workers = data.instance().workers();
    double work =
        IntStream.range(0, data.tasks().count())
            .mapToDouble(task -> workers.timesOf(task).average().orElse(0))
            .sum();
    return Math.max(data.floor() * 5 / 4 + 1, (long) (work / data.stations(data.ceiling())));
  }

  private static Portfolio.Subsolver depthFirst(
      Run<GeneralData, LineBalance> run,
      GeneralStations stations,
      GeneralSubsolver.Schedule schedule,
      ProbeCache probes,
      Direction direction) {
    GeneralData data = run.instance();
    return new GeneralSubsolver(
        run,
        schedule,
        (value, steps, effort) -> {
          // The times of the quickest workers leave the LP nothing to find.
          ProbeCache.Prepared prepared =
              data.instance().hasWorkers()
                  ? probes.at(value)
                  : probes.withLpWeights(data.first(value), effort);
          return stations.depthFirst(value, prepared.probe(), direction, effort);
        });
  }

  private static Portfolio.Subsolver beams(
      Run<GeneralData, LineBalance> run,
      ProbeCache probes,
      Direction direction,
      long memory,
      SplittableRandom random) {
    GeneralStations stations = new GeneralStations(run, memory);
    return new GeneralSubsolver(
        run,
        BEAMS,
        (value, width, effort) ->
            stations.beam(
                value,
                probes.at(run.instance().first(value)).probe(),
                direction,
                (int) Math.min(width, stations.widest()),
                random,
                effort));
  }

  /**
   * CP-SAT on the value just below the best line. It waits a turn, so that easy lines never load
   * it.
   */
  private static Portfolio.Subsolver model(Run<GeneralData, LineBalance> run) {
    GeneralData data = run.instance();
    ObjectiveProbing probing = GeneralData.probing(run);
    long[] steps = {0};
    return () -> {
      long[] work = {steps[0] == 0 ? FIRST_MODEL_STEPS : 1};
      if (steps[0] > 0 && Natives.available()) {
        probing.descend(
            (value, stop) -> {
              GeneralFragment whole = GeneralFragment.whole(data, value, null);
              work[0] += steps[0];
              return LinearGeneral.size(whole) > MOST_MODEL_SIZE
                  ? SearchStatus.UNKNOWN
                  : LinearEngine.CPSAT.solve(
                      LinearGeneral.within(whole).map(data::line),
                      Budget.slice(run, stop, run.seed(), steps[0] / STEPS_PER_NODE),
                      run::offer,
                      bound -> {});
            });
      }
      steps[0] = Math.min(1L << 50, Math.max(FIRST_MODEL_STEPS, 4 * steps[0]));
      return new Portfolio.Step(work[0], false, probing.open());
    };
  }

  private static ProbeCache probes(GeneralData data, Set<LinePruningRule> rules) {
    return new ProbeCache(
        data.relaxed(), rules, value -> Schedules.condition(data, value, LISTING_MEMORY));
  }
}
